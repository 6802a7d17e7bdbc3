package org.keelsat.cli.run;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.keelsat.cli.io.Console;

/**
 * Reports progress after 1, 2, 4, 8 and 16 seconds and then every 10. Only a write shows that the
 * reader of the output has gone; the thread that started the heartbeat is then interrupted.
 */
public final class Heartbeat implements AutoCloseable {
  private static final long FIRST_MILLIS = 1_000;
  private static final long LONGEST_SILENCE_MILLIS = 10_000;

  private final Console console;
  private final Runnable progress;
  private final Thread owner = Thread.currentThread();
  private final CountDownLatch closed = new CountDownLatch(1);
  private boolean ownerIsInterrupted;

  private Heartbeat(Console console, Runnable progress) {
    this.console = console;
    this.progress = progress;
  }

  public static Heartbeat start(Console console, Runnable progress) {
    Heartbeat heartbeat = new Heartbeat(console, progress);
    Thread thread = new Thread(heartbeat::beat, "keelsat-progress");
    thread.setDaemon(true);
    thread.start();
    return heartbeat;
  }

  private void beat() {
    long elapsed = 0;
    try {
      do {
        long pause = Math.min(Math.max(elapsed, FIRST_MILLIS), LONGEST_SILENCE_MILLIS);
        if (closed.await(pause, TimeUnit.MILLISECONDS)) {
          return;
        }
        elapsed += pause;
        progress.run();
      } while (!console.outputFailed());
      interruptOwner();
    } catch (InterruptedException | OutOfMemoryError ended) {
      // The work meets a lack of memory too, and reports it.
    }
  }

  private synchronized void interruptOwner() {
    if (closed.getCount() > 0) {
      ownerIsInterrupted = true;
      owner.interrupt();
    }
  }

  /** Takes back its own interrupt, which has done its work. */
  @Override
  public synchronized void close() {
    assert Thread.currentThread().equals(owner);
    closed.countDown();
    if (ownerIsInterrupted) {
      Thread.interrupted();
    }
  }
}
