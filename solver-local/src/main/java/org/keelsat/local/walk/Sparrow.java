package org.keelsat.local.walk;

import org.keelsat.local.problem.MaxSatJob;

/**
 * Sparrow (Balint and Fröhlich, 2010). It flips the best promising variable while there is one.
 * Else it draws one from a random false clause, by score and age, and then either raises the
 * weights of the false clauses or smooths the others.
 */
public final class Sparrow extends Walk {
  private static final int SAMPLES = 50;
  private static final double SCORE_BASE = 2.15;
  private static final double AGE_SCALE = 100_000;
  private static final int LOWEST_SCORE = 64;

  private final Scores state;
  private final HeavyClauses heavy;
  private final double smoothing;

  /** By the negated score. */
  private final double[] odds;

  /** Starts from a random assignment. */
  public Sparrow(MaxSatJob job, double smoothing) {
    state = new Scores(job, /* withPenalties= */ true);
    this.smoothing = smoothing;
    int[] steps = new int[state.truth.length];
    for (int clause = 0; clause < steps.length; clause++) {
      steps[clause] = (int) state.clauseWeights[clause];
    }
    heavy = new HeavyClauses(state, steps);
    odds = new double[LOWEST_SCORE * state.penalties.unit];
    for (int i = 0; i < odds.length; i++) {
      odds[i] = StrictMath.pow(SCORE_BASE, (double) -i / state.penalties.unit);
    }
  }

  @Override
  State state() {
    return state;
  }

  @Override
  void step() {
    int variable = state.pickPromising(SAMPLES);
    if (variable < 0) {
      variable = draw(state.pickFalseClause());
      if (state.dice.fraction() < smoothing) {
        heavy.smooth();
      } else {
        heavy.raiseHard();
        heavy.raiseSoft(Integer.MAX_VALUE);
      }
    }
    state.flip(variable);
  }

  /** Keeps each variable with its share of the odds so far, which needs no second pass. */
  private int draw(int clause) {
    int chosen = -1;
    double total = 0;
    for (int i = state.problem.starts[clause]; i < state.problem.starts[clause + 1]; i++) {
      int variable = state.problem.literals[i] >> 1;
      double age = (double) (state.flips - state.flippedAt[variable]) / AGE_SCALE;
      int loss = (int) Math.min(odds.length - 1, Math.max(0, -state.scores[variable]));
      double own = odds[loss] * (age * age * age * age + 1);
      total += own;
      chosen = state.dice.fraction() * total < own ? variable : chosen;
    }
    return chosen;
  }
}
