package org.keelsat.core.cutting;

import org.jspecify.annotations.Nullable;

/** A stored inequality: the weights of the true literals reach the degree. */
final class Constraint {
  final int[] literals;

  /** Descending, and null in a <em>count</em>, where all are 1. A clause is a count of degree 1. */
  final long @Nullable [] weights;

  final long degree;

  /**
   * In a weighted one: which terms are watched, and their weight that is not false, less the
   * degree.
   */
  final boolean[] watched;

  long watchSlack;

  /**
   * Where the searches for a watch and for forced terms have got to, and after how many steps back.
   */
  int nextWatch;

  int nextForced;
  long scannedAt = -1;

  int glue;
  long usedAt;
  boolean deleted;

  Constraint(int[] literals, long @Nullable [] weights, long degree) {
    this.literals = literals;
    this.weights = weights;
    this.degree = degree;
    watched = new boolean[weights == null ? 0 : literals.length];
  }

  long weight(int index) {
    return weights == null ? 1 : weights[index];
  }

  boolean isClause() {
    return weights == null && degree == 1;
  }
}
