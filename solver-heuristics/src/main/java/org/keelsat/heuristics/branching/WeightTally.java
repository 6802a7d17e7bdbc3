package org.keelsat.heuristics.branching;

import org.keelsat.heuristics.support.ClauseWeight;
import org.keelsat.spi.Literals;

/** Scores a variable by the heavier of its two literals. */
final class WeightTally implements LiteralTally {
  private final ClauseWeight weight;
  private long[] sums = {};

  WeightTally(ClauseWeight weight) {
    this.weight = weight;
  }

  @Override
  public void reset(int variableCount) {
    sums = new long[2 * variableCount];
  }

  @Override
  public int sizeClass(int size) {
    return weight.sizeClass(size);
  }

  @Override
  public void add(int literal, int sizeClass, int times) {
    sums[literal] += times * weight.of(sizeClass);
  }

  @Override
  public double score(int variable) {
    return (double) Math.max(sums[Literals.of(variable, true)], sums[Literals.of(variable, false)]);
  }
}
