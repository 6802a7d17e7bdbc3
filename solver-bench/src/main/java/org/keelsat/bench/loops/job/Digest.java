package org.keelsat.bench.loops.job;

/** Folds a loop's answers into one number, for comparison with another solver's. */
final class Digest {
  private static final long ODD_MULTIPLIER = 0x9E3779B97F4A7C15L;

  private long value = 1;

  void add(int answer) {
    value = value * ODD_MULTIPLIER + answer;
  }

  void add(boolean answer) {
    add(answer ? 1 : 0);
  }

  long value() {
    return value;
  }
}
