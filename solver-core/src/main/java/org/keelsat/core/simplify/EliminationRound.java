package org.keelsat.core.simplify;

import org.keelsat.SolverConfig;
import org.keelsat.Technique;
import org.keelsat.core.store.ClauseStore;

/**
 * Alternates subsumption and elimination over one set of occurrence lists. Building those takes
 * longer than a short call may have, so a round that is stopped can be resumed by the next call.
 */
final class EliminationRound {
  private static final int PASSES = 2;

  private final ClauseStore store;
  private final SolverConfig config;
  private final Occurrences occurrences;
  private final Subsumption subsumption;
  private final Elimination elimination;
  private final long ticks;
  private int bound;
  private int pass;
  private long versionAtStop;

  /** All clauses are detached. Each pass of each technique may spend about these ticks. */
  EliminationRound(ClauseStore store, SolverConfig config, Pace pace, int bound, long ticks) {
    this.store = store;
    this.config = config;
    this.bound = bound;
    this.ticks = ticks;
    occurrences = new Occurrences(store);
    subsumption = new Subsumption(store, occurrences);
    elimination =
        new Elimination(store, occurrences, pace, config.isEnabled(Technique.DEFINITIONS));
  }

  /** Returns the bound on added clauses for the next round. */
  int bound() {
    return bound;
  }

  /** Tells whether the round ended for want of room, with work left. */
  boolean isOutOfRoom() {
    return elimination.isOutOfRoom();
  }

  /** Tells whether the lists still describe the formula. */
  boolean isResumable() {
    return versionAtStop == store.version();
  }

  /** Tells whether the round is over, rather than stopped by the call's limits. */
  boolean run() {
    boolean over = occurrences.build() && runPasses();
    elimination.dropLearnedClauses();
    versionAtStop = store.version();
    return over;
  }

  private boolean runPasses() {
    for (; pass < 2 * PASSES && !isOutOfRoom(); pass++) {
      if (pass % 2 == 0 && config.isEnabled(Technique.SUBSUMPTION)) {
        subsumption.run(new Allowance(store, ticks / 2));
      } else if (pass % 2 == 1 && config.isEnabled(Technique.ELIMINATION)) {
        boolean complete = elimination.run(bound, new Allowance(store, ticks));
        if (store.budget.isSpent()) {
          return false;
        } else if (complete && pass == 2 * PASSES - 1) {
          bound = elimination.raise(bound);
        }
      }
    }
    return true;
  }
}
