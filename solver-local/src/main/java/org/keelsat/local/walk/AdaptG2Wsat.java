package org.keelsat.local.walk;

import org.keelsat.local.problem.MaxSatJob;

/**
 * AdaptG2WSAT (Li, Wei and Zhang, 2007). It flips the best promising variable while there is one,
 * and else takes a step of Novelty++, with a noise that rises while the search stagnates.
 */
public final class AdaptG2Wsat extends Walk {
  private static final int SAMPLES = 50;
  private static final double NOISE_STEP = 0.1;
  private static final int CLAUSES_PER_STAGNANT_FLIP = 5;

  private final Scores state;
  private double noise;
  private long adaptedAt;
  private int falseWhenAdapted = Integer.MAX_VALUE;

  /** Starts from a random assignment. */
  public AdaptG2Wsat(MaxSatJob job) {
    state = new Scores(job, /* withPenalties= */ true);
  }

  @Override
  State state() {
    return state;
  }

  @Override
  void step() {
    int promising = state.pickPromising(SAMPLES);
    state.flip(promising >= 0 ? promising : novelty(state.pickFalseClause()));
    adaptNoise();
  }

  private int novelty(int clause) {
    int[] literals = state.problem.literals;
    int oldest = literals[state.problem.starts[clause]] >> 1;
    int youngest = oldest;
    for (int i = state.problem.starts[clause] + 1; i < state.problem.starts[clause + 1]; i++) {
      int variable = literals[i] >> 1;
      oldest = state.flippedAt[variable] < state.flippedAt[oldest] ? variable : oldest;
      youngest = state.flippedAt[variable] > state.flippedAt[youngest] ? variable : youngest;
    }
    if (state.problem.size(clause) == 1 || state.dice.fraction() < noise / 10) {
      return oldest;
    }
    int best = state.bestOf(clause, -1);
    return best == youngest && state.dice.fraction() < noise ? state.bestOf(clause, best) : best;
  }

  private void adaptNoise() {
    if (state.falseCount() < falseWhenAdapted) {
      noise -= noise * NOISE_STEP / 2;
    } else if (state.flips - adaptedAt > state.truth.length / CLAUSES_PER_STAGNANT_FLIP) {
      noise += (1 - noise) * NOISE_STEP;
    } else {
      return;
    }
    adaptedAt = state.flips;
    falseWhenAdapted = state.falseCount();
  }
}
