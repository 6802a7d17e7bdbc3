package org.keelsat.local.walk;

import org.keelsat.local.problem.MaxSatJob;

/**
 * WalkSAT (Selman, Kautz and Cohen, 1994). In a random false clause it flips a variable that breaks
 * nothing; if there is none, a random one with the probability of the noise, else one that breaks
 * least.
 */
public final class WalkSat extends Walk {
  private final Breaks state;
  private final double noise;

  /** Starts from a random assignment. */
  public WalkSat(MaxSatJob job, double noise) {
    state = new Breaks(job);
    this.noise = noise;
  }

  @Override
  State state() {
    return state;
  }

  @Override
  void step() {
    int clause = state.pickFalseClause();
    int[] literals = state.problem.literals;
    int chosen = literals[state.problem.starts[clause]] >> 1;
    int ties = 1;
    for (int i = state.problem.starts[clause] + 1; i < state.problem.starts[clause + 1]; i++) {
      int variable = literals[i] >> 1;
      if (state.breaks[variable] < state.breaks[chosen]) {
        chosen = variable;
        ties = 1;
      } else if (state.breaks[variable] == state.breaks[chosen] && state.dice.below(++ties) == 0) {
        chosen = variable;
      }
    }
    state.ticks += state.problem.size(clause);
    boolean random = state.breaks[chosen] > 0 && state.dice.fraction() < noise;
    state.flip(random ? state.randomVariableOf(clause) : chosen);
  }
}
