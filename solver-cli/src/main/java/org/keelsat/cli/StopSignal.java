package org.keelsat.cli;

/** Turns Ctrl-C and SIGTERM into an interrupt, and holds the JVM until the answer is printed. */
final class StopSignal {
  /** The JVM ends after this even if the answer is stuck, as in a pipe that nobody reads. */
  private static final long PATIENCE_MILLIS = 10_000;

  private final Thread answering = Thread.currentThread();
  private final Thread hook = new Thread(this::interruptAndWait, "keelsat-stop");

  private StopSignal() {}

  static StopSignal interruptingThisThread() {
    StopSignal signal = new StopSignal();
    try {
      Runtime.getRuntime().addShutdownHook(signal.hook);
    } catch (IllegalStateException signalledAlready) {
      // Only a launcher's own hooks, such as Spark's, keep the JVM alive this long.
      Thread.currentThread().interrupt();
    }
    return signal;
  }

  private void interruptAndWait() {
    answering.interrupt();
    try {
      answering.join(PATIENCE_MILLIS);
    } catch (InterruptedException impatient) {
      Thread.currentThread().interrupt();
    }
  }

  void exit(int code) {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException signalled) {
      // During a shutdown, exit would block, and the code would be the signal's.
      Runtime.getRuntime().halt(code);
    }
    System.exit(code);
  }
}
