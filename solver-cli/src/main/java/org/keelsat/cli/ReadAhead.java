package org.keelsat.cli;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayDeque;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.keelsat.Cnf;
import org.keelsat.IcnfReader;

/**
 * Parses a file's queries on a thread of its own, while the engine starts up and answers the
 * earlier ones. A fault is reported in its turn, after the queries before it.
 */
final class ReadAhead implements Runnable, AutoCloseable {
  private static final int MOST_WAITING = 64;

  /** The clauses since the query before, and the assumptions. */
  static final class Query {
    final Cnf clauses;
    final int[] assumptions;

    private Query(IcnfReader reader) {
      clauses = reader.clauses();
      assumptions = reader.assumptions();
    }
  }

  private final IcnfReader reader;
  private final boolean incremental;
  private final Thread thread = new Thread(this, "keelsat-read");
  private final Queue<Query> waiting = new ArrayDeque<>();
  private boolean ended;
  private @Nullable Throwable fault;

  private ReadAhead(IcnfReader reader) {
    this.reader = reader;
    incremental = reader.isIncremental();
  }

  static ReadAhead of(IcnfReader reader) {
    ReadAhead ahead = new ReadAhead(reader);
    ahead.thread.setDaemon(true);
    ahead.thread.start();
    return ahead;
  }

  boolean isIncremental() {
    return incremental;
  }

  /** Returns null after the last query. */
  synchronized @Nullable Query next() throws IOException {
    Query query = peek();
    waiting.poll();
    notifyAll();
    return query;
  }

  /** Returns what {@link #next} will. */
  synchronized @Nullable Query peek() throws IOException {
    while (waiting.isEmpty() && !ended) {
      await();
    }
    if (!waiting.isEmpty() || fault == null) {
      return waiting.peek();
    } else if (fault instanceof IOException unreadable) {
      throw unreadable;
    } else if (fault instanceof Error error) {
      throw error;
    }
    throw (RuntimeException) fault;
  }

  @Override
  public void run() {
    try {
      while (reader.next()) {
        offer(new Query(reader));
      }
      end(null);
    } catch (IOException | RuntimeException | Error thrown) {
      end(thrown);
    }
  }

  @Override
  public void close() {
    thread.interrupt();
  }

  private synchronized void offer(Query query) throws IOException {
    waiting.add(query);
    notifyAll();
    while (waiting.size() >= MOST_WAITING) {
      await();
    }
  }

  private synchronized void end(@Nullable Throwable thrown) {
    fault = thrown;
    ended = true;
    notifyAll();
  }

  @SuppressWarnings("WaitNotInLoop") // Both callers loop.
  private synchronized void await() throws InterruptedIOException {
    try {
      wait();
    } catch (InterruptedException stop) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("reading was interrupted");
    }
  }
}
