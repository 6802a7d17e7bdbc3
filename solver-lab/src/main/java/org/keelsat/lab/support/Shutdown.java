package org.keelsat.lab.support;

/** The JVM's end, in which other libraries' hooks take away what running work relies on. */
public final class Shutdown {
  private Shutdown() {}

  /** True from before the first hook starts, whether a signal or {@code System.exit} caused it. */
  public static boolean hasBegun() {
    try {
      // The JDK has no query for this, but refuses any change to its hooks from then on.
      Runtime.getRuntime().removeShutdownHook(Thread.currentThread());
      return false;
    } catch (IllegalStateException refused) {
      return true;
    }
  }
}
