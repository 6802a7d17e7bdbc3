package org.keelsat.cli.run;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;

/**
 * Does some work on a thread of its own, so that the time limit and Ctrl-C hold even while the
 * input blocks. Work that does not heed an interrupt in time is left behind.
 */
public final class Worker<T> {
  private final FutureTask<T> work;
  private final Thread thread;

  private Worker(String name, Callable<T> callable) {
    work = new FutureTask<>(callable);
    thread = new Thread(work, name);
    thread.setDaemon(true);
  }

  public static <T> Worker<T> start(String name, Callable<T> work) {
    Worker<T> worker = new Worker<>(name, work);
    worker.thread.start();
    return worker;
  }

  /** Tells whether the work ends within this time, and before the caller is interrupted. */
  public boolean endsWithin(long nanos) {
    try {
      TimeUnit.NANOSECONDS.timedJoin(thread, nanos);
    } catch (InterruptedException stop) {
      Thread.currentThread().interrupt();
    }
    return work.isDone();
  }

  /** Interrupts the work, and gives it this long to end, also if the caller was interrupted. */
  public void stop(Duration grace) {
    thread.interrupt();
    boolean wasInterrupted = Thread.interrupted();
    endsWithin(grace.toNanos());
    if (wasInterrupted) {
      Thread.currentThread().interrupt();
    }
  }

  /**
   * Returns the result, or throws what the work threw. There is none if the work goes on, or was
   * stopped while it read.
   */
  public Optional<T> result() throws IOException {
    try {
      return work.isDone() ? Optional.of(work.get()) : Optional.empty();
    } catch (InterruptedException impossible) {
      throw new AssertionError("finished work is not waited for", impossible);
    } catch (ExecutionException failed) {
      Throwable cause = failed.getCause();
      if (cause instanceof InterruptedIOException) {
        return Optional.empty();
      } else if (cause instanceof IOException unreadable) {
        throw unreadable;
      } else if (cause instanceof RuntimeException unchecked) {
        throw unchecked;
      } else if (cause instanceof Error error) {
        throw error;
      }
      throw new IllegalStateException(cause);
    }
  }

  /** Says why the calling thread gave up waiting. */
  public static String stopReason() {
    return Thread.currentThread().isInterrupted() ? "interrupted" : "the time limit is reached";
  }
}
