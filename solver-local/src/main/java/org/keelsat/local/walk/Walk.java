package org.keelsat.local.walk;

import org.keelsat.local.problem.MaxSatBudget;

/** A local search: a rule for the next flip. No step allocates. */
public abstract class Walk {
  Walk() {}

  abstract State state();

  /** Flips a variable or more. Some clause is false when it is called. */
  abstract void step();

  /** Adds the counters of its own, once it has run alone. */
  void report(MaxSatBudget budget) {}
}
