package org.keelsat.core.simplify;

import org.keelsat.SolverConfig;
import org.keelsat.Technique;
import org.keelsat.core.store.ClauseStore;
import org.keelsat.internal.Tunable;

/** The techniques of a probing round that work on watched clauses, and where each has got to. */
final class Probing {
  private final ClauseStore store;
  private final SolverConfig config;
  private final Pace pace;
  private int backboneCursor;
  private int failedCursor;
  private int transitiveCursor;

  Probing(ClauseStore store, SolverConfig config, Pace pace) {
    this.store = store;
    this.config = config;
    this.pace = pace;
  }

  /** At level 0, takes its shares of some search ticks. Reshaping clauses may hide gates. */
  void run(long searched, boolean reshaping) {
    if (config.isEnabled(Technique.PROBING)) {
      backboneCursor =
          new BinaryBackbone(store).run(backboneCursor, share(Tunable.PROBING_EFFORT, searched));
      failedCursor =
          new FailedLiterals(store).run(failedCursor, share(Tunable.PROBING_EFFORT, searched));
    }
    if (config.isEnabled(Technique.VIVIFICATION) && reshaping) {
      new Vivification(store).run(pace.effort(Tunable.VIVIFICATION_EFFORT, searched));
    }
    if (config.isEnabled(Technique.TRANSITIVE_REDUCTION) && reshaping) {
      transitiveCursor =
          new TransitiveReduction(store)
              .run(transitiveCursor, share(Tunable.TRANSITIVE_EFFORT, searched));
    }
  }

  private Allowance share(Tunable effort, long searched) {
    return new Allowance(store, pace.effort(effort, searched));
  }
}
