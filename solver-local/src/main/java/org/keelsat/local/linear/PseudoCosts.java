package org.keelsat.local.linear;

/**
 * How much the bound has risen, for each unit of the way, when a column was pushed to 0 or to 1.
 */
final class PseudoCosts {
  private static final double LEAST_GAIN = 1e-6;

  /** By twice the column, plus the value. */
  private final double[] sums;

  private final int[] counts;

  PseudoCosts(int columns) {
    sums = new double[2 * columns];
    counts = new int[2 * columns];
  }

  boolean isKnown(int column) {
    return counts[2 * column] > 0 && counts[2 * column + 1] > 0;
  }

  void record(int column, double from, int value, double gain) {
    sums[2 * column + value] += Math.max(0, gain) / Math.abs(value - from);
    counts[2 * column + value]++;
  }

  double gain(int column, double from, int value) {
    int side = 2 * column + value;
    return Math.abs(value - from) * (counts[side] == 0 ? LEAST_GAIN : sums[side] / counts[side]);
  }

  /** Prefers a column that gains on both sides (Achterberg 2007). */
  double score(int column, double from) {
    return Math.max(LEAST_GAIN * from, gain(column, from, 0))
        * Math.max(LEAST_GAIN * (1 - from), gain(column, from, 1));
  }
}
