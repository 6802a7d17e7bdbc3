package org.keelsat.core.util;

/** For hot loops of very few rounds. */
public final class Loops {
  private Loops() {}

  /**
   * Counts a positive number down. The mask hides the counting from the JIT, which would prepare
   * for many rounds, find itself wrong, and compile the method again.
   */
  public static int previous(int count) {
    return (count - 1) & Integer.MAX_VALUE;
  }

  /** Counts an index up, in the same way. */
  public static int next(int index) {
    return (index + 1) & Integer.MAX_VALUE;
  }
}
