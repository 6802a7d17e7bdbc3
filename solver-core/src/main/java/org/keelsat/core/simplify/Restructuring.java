package org.keelsat.core.simplify;

import org.keelsat.SolverConfig;
import org.keelsat.Technique;
import org.keelsat.core.store.ClauseStore;
import org.keelsat.core.store.Counter;
import org.keelsat.internal.Tunable;

/** The techniques of a probing round that work on detached clauses, and what they remember. */
final class Restructuring {
  /** What these get for each clause and literal, on top of their shares. */
  private static final int GAUSS_TICKS = 8;

  private static final int FIRST_ADDITION_TICKS = 30;

  /** However well sweeping does, the search might end sooner, so its earnings have a bound. */
  private static final int SWEEPING_PER_SEARCH = 10;

  /** A formula with more variables waits until elimination has had its turn. */
  private static final int MOST_VARIABLES_TO_FACTOR_FIRST = 100_000;

  private final ClauseStore store;
  private final SolverConfig config;
  private final Pace pace;
  private final Backoff congruence = new Backoff();
  private final Backoff gaussJordan = new Backoff();
  private final Backoff sweeping = new Backoff();
  private int sweepingPasses;
  private boolean factored;

  Restructuring(ClauseStore store, SolverConfig config, Pace pace) {
    this.store = store;
    this.config = config;
    this.pace = pace;
  }

  /** At level 0, takes its shares of some search ticks. It may leave the clauses detached. */
  void run(long searched, Schedule schedule, int eliminationBound) {
    if (config.isEnabled(Technique.CONGRUENCE) && congruence.hasTurn() && detach()) {
      congruence.record(new Congruence(store).run() > store.assignment.variableCount() / 1000);
    }
    substitute();
    if (!schedule.isQuestionHard()) {
      return;
    }
    boolean solving = config.isEnabled(Technique.GAUSS_JORDAN) && gaussJordan.hasTurn();
    boolean sweeps = config.isEnabled(Technique.SWEEPING) && sweeping.hasTurn();
    boolean adding =
        config.isEnabled(Technique.VARIABLE_ADDITION)
            && store.mayAddVariables()
            && (schedule.hasEliminated()
                || store.assignment.variableCount() < MOST_VARIABLES_TO_FACTOR_FIRST);
    if (!(solving || sweeps || adding) || !detach()) {
      return;
    }
    Occurrences occurrences = new Occurrences(store);
    if (!occurrences.build()) {
      return;
    }
    long merges = merges();
    if (solving) {
      Allowance allowance = share(Tunable.GAUSS_EFFORT, searched, GAUSS_TICKS * schedule.size());
      gaussJordan.record(new GaussJordan(store, occurrences).run(allowance));
    }
    if (sweeps) {
      Sweeping sweeper = new Sweeping(store, occurrences, sweepingPasses);
      long earnable = SWEEPING_PER_SEARCH * store.counters.searchTicks();
      Allowance allowance =
          new Allowance(store, pace.effort(Tunable.SWEEPING_EFFORT, searched), earnable);
      sweepingPasses += sweeper.run(allowance) ? 1 : 0;
      sweeping.record(sweeper.hasPaid());
      schedule.putOffFirstElimination(sweeper.hasPaid());
      // Like elimination, helpers would hide the gates that sweeping is still merging.
      adding &= !sweeper.hasPaid();
    }
    if (adding) {
      long bonus = factored ? 0 : FIRST_ADDITION_TICKS * schedule.size();
      factored = true;
      new Factoring(store, occurrences)
          .run(eliminationBound, share(Tunable.ADDITION_EFFORT, searched, bonus));
    }
    if (merges() > merges) {
      substitute();
    }
  }

  void substitute() {
    if (config.isEnabled(Technique.SUBSTITUTION) && detach()) {
      new Substitution(store).run();
    }
  }

  /** Detaches the clauses, unless the round must stop, and tells whether it may go on. */
  boolean detach() {
    if (!store.isContradictory() && !store.budget.poll()) {
      store.attacher.detachAll();
    }
    return !store.isContradictory() && !store.budget.poll();
  }

  private long merges() {
    return store.counters.get(Counter.SWEPT_EQUIVALENCES)
        + store.counters.get(Counter.PARITY_CONCLUSIONS);
  }

  private Allowance share(Tunable effort, long searched, long bonus) {
    return new Allowance(store, pace.effort(effort, searched) + bonus);
  }
}
