package org.keelsat.local.walk;

/** Raises clauses' weights in steps of their own, and lowers them again. */
final class HeavyClauses {
  private final Scores state;

  /** By clause: its step, and how many steps it is above its first weight. */
  private final int[] steps;

  private final int[] raised;
  private final int[] heavy;
  private int heavyCount;

  HeavyClauses(Scores state, int[] steps) {
    this.state = state;
    this.steps = steps;
    raised = new int[steps.length];
    heavy = new int[steps.length];
  }

  /** Raises each false hard clause by a step. */
  void raiseHard() {
    raise(0, state.falseHard, Integer.MAX_VALUE);
  }

  /** Raises each false soft clause by a step, unless it has had this many. */
  void raiseSoft(int mostSteps) {
    raise(state.problem.hardCount, state.falseSoft, mostSteps);
  }

  /** Takes a step back for each raised clause that holds. */
  void smooth() {
    state.ticks += heavyCount;
    for (int i = heavyCount - 1; i >= 0; i--) {
      int clause = heavy[i];
      if (State.trueCount(state.truth[clause]) > 0) {
        state.addWeight(clause, -steps[clause]);
        if (--raised[clause] == 0) {
          heavy[i] = heavy[--heavyCount];
        }
      }
    }
  }

  private void raise(int from, int count, int mostSteps) {
    state.ticks += count;
    for (int i = from; i < from + count; i++) {
      int clause = state.falseClauses[i];
      if (raised[clause] < mostSteps) {
        state.addWeight(clause, steps[clause]);
        if (raised[clause]++ == 0) {
          heavy[heavyCount++] = clause;
        }
      }
    }
  }
}
