package org.keelsat.local.linear;

import org.keelsat.local.problem.MaxSatBudget;

/** Turns the steps of loops over numbers into ticks. */
final class Meter {
  private static final int STEPS_PER_TICK = 16;

  private final MaxSatBudget budget;
  private long steps;

  Meter(MaxSatBudget budget) {
    this.budget = budget;
  }

  void count(long more) {
    steps += more;
  }

  /** Charges what has been counted, and throws if the call must stop. */
  void settle() {
    long ticks = steps / STEPS_PER_TICK + 1;
    steps = 0;
    budget.spend(ticks);
  }
}
