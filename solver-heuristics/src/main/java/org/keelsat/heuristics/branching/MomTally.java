package org.keelsat.heuristics.branching;

import org.keelsat.spi.Literals;

/**
 * Maximum occurrences in clauses of minimum size (Freeman 1995): 2^k (p + q) + p q, where p and q
 * count the shortest clauses that have the variable with either sign. A variable is ranked first by
 * its own shortest clauses, so no score changes merely because the formula's minimum does.
 */
final class MomTally implements LiteralTally {
  private static final int SHORTEST = 2;
  private static final int CLASSES = 8;

  /** Times the classes, still a whole number that a double holds exactly. */
  private static final long CLASS_WORTH = 1L << 49;

  private final int k;

  /** By literal, then by size class. */
  private int[] counts = {};

  MomTally(int k) {
    this.k = k;
  }

  @Override
  public void reset(int variableCount) {
    counts = new int[Math.multiplyExact(2 * CLASSES, variableCount)];
  }

  @Override
  public int sizeClass(int size) {
    return Math.max(SHORTEST, Math.min(size, SHORTEST + CLASSES - 1));
  }

  @Override
  public void add(int literal, int sizeClass, int times) {
    counts[literal * CLASSES + sizeClass - SHORTEST] += times;
  }

  @Override
  public double score(int variable) {
    for (int index = 0; index < CLASSES; index++) {
      long positive = counts[Literals.of(variable, true) * CLASSES + index];
      long negative = counts[Literals.of(variable, false) * CLASSES + index];
      if (positive + negative > 0) {
        long value = ((positive + negative) << k) + positive * negative;
        return (double) ((CLASSES - index) * CLASS_WORTH + Math.min(value, CLASS_WORTH - 1));
      }
    }
    return 0;
  }
}
