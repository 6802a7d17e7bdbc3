package org.keelsat.local.walk;

import org.keelsat.local.problem.FlatInstance;

/**
 * What a false clause counts in a walk's scores: small ints that follow the weights. They only
 * steer the search; costs are counted in the weights themselves.
 */
final class Penalties {
  private static final int FINE_UNIT = 32;

  /** No soft clause counts for more than this many of average weight. */
  private static final long WIDEST_SPREAD = 64;

  /** What a soft clause of average weight counts: 1 if all clauses count the same. */
  final int unit;

  final boolean softWeightsDiffer;
  private final FlatInstance problem;
  private final double scale;
  private final int hard;

  Penalties(FlatInstance problem) {
    this.problem = problem;
    long least = Long.MAX_VALUE;
    long most = 0;
    long total = 0;
    for (int clause = problem.hardCount; clause < problem.clauseCount; clause++) {
      least = Math.min(least, problem.weights[clause]);
      most = Math.max(most, problem.weights[clause]);
      total += problem.weights[clause];
    }
    softWeightsDiffer = least < most;
    unit = softWeightsDiffer || (problem.hardCount > 0 && total > 0) ? FINE_UNIT : 1;
    scale = (double) unit * (problem.clauseCount - problem.hardCount) / (double) Math.max(1, total);
    hard = unit == 1 ? 1 : 2 * ofWeight(most);
  }

  int of(int clause) {
    return clause < problem.hardCount ? hard : ofWeight(problem.weights[clause]);
  }

  private int ofWeight(long weight) {
    return (int) Math.max(1, Math.min(WIDEST_SPREAD * unit, Math.round(scale * (double) weight)));
  }
}
