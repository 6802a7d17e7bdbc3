package org.keelsat.local.walk;

import org.keelsat.local.problem.MaxSatJob;

/**
 * A search for weighted and partial instances, after SATLike (Lei and Cai, 2018) and NuWLS (Chu,
 * Cai and Luo, 2023). It descends by score. At a local optimum the false hard clauses gain weight,
 * without bound; if there is none, the false soft ones do, in proportion to their own weight and up
 * to a bound. So the search swings about the border of the feasible assignments.
 */
public final class ClauseWeighting extends Walk {
  private static final int SAMPLES = 25;
  private static final int MOST_SOFT_STEPS = 50;
  private static final int HARD_STEP = 1;
  private static final double SMOOTHING = 0.01;
  private static final double NOISE = 0.01;

  private final Scores state;
  private final HeavyClauses heavy;

  /** Starts from a random assignment. */
  public ClauseWeighting(MaxSatJob job) {
    state = new Scores(job, /* withPenalties= */ false);
    int[] steps = new int[state.truth.length];
    for (int clause = 0; clause < steps.length; clause++) {
      boolean hard = clause < state.problem.hardCount;
      steps[clause] = hard ? HARD_STEP * state.penalties.unit : state.penalties.of(clause);
      state.addWeight(clause, steps[clause]);
      job.budget().poll(state.problem.size(clause));
    }
    state.ticks = 0;
    heavy = new HeavyClauses(state, steps);
  }

  @Override
  State state() {
    return state;
  }

  @Override
  void step() {
    int variable = state.pickPromising(SAMPLES);
    if (variable < 0) {
      reweigh();
      int clause = state.pickFalseClause();
      boolean random = state.dice.fraction() < NOISE;
      variable = random ? state.randomVariableOf(clause) : state.bestOf(clause, -1);
    }
    state.flip(variable);
    state.promote(variable);
  }

  private void reweigh() {
    if (state.dice.fraction() < SMOOTHING) {
      heavy.smooth();
    } else if (state.falseHard > 0) {
      heavy.raiseHard();
    } else {
      heavy.raiseSoft(MOST_SOFT_STEPS);
    }
  }
}
