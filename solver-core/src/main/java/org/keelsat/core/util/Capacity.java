package org.keelsat.core.util;

/** How every array of the engine grows, and where it stops. */
public final class Capacity {
  private static final int MAX_LENGTH = Integer.MAX_VALUE - 64;

  private Capacity() {}

  /** Returns a length for an array that takes much at once: no more than amortisation needs. */
  public static int forBulk(long needed, int length) {
    return Math.min(atLeast(needed), (int) Math.max(needed, atLeast(length)));
  }

  /** Returns a length of at least {@code needed}, with room to keep growth amortised. */
  public static int atLeast(long needed) {
    if (needed > MAX_LENGTH) {
      throw new IllegalStateException(
          "the formula is too large: one of the solver's tables would pass "
              + MAX_LENGTH
              + " entries");
    }
    long slack = needed < 1 << 20 ? needed : Math.max(1 << 20, needed / 4);
    return (int) Math.min(MAX_LENGTH, needed + slack + 8);
  }
}
