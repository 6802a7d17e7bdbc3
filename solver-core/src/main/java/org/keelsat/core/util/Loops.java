package org.keelsat.core.util;

/** For loops that must be fast before the JIT has caught up, and that it should compile once. */
public final class Loops {
  private static final int SHORT_STRIDES = 2048;
  private static final int GROWTH = 32;

  private Loops() {}

  /**
   * Counts a positive number down. The mask hides the counting from the JIT, which would prepare
   * for many rounds, find itself wrong, and compile the method again.
   */
  public static int previous(int count) {
    return (count - 1) & Integer.MAX_VALUE;
  }

  /**
   * Returns where the next call of a long pass ends, which began at index 0. Short calls get the
   * method compiled soon. After that, long ones spare the caller, which is still interpreted.
   */
  public static int strideEnd(int next, int end, int stride) {
    int length = next < SHORT_STRIDES * stride ? stride : GROWTH * stride;
    return end - next > length ? next + length : end;
  }

  /** Counts an index up, as {@link #previous} counts down. */
  public static int next(int index) {
    return (index + 1) & Integer.MAX_VALUE;
  }
}
