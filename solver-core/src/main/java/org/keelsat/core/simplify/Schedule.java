package org.keelsat.core.simplify;

import org.keelsat.core.store.ClauseStore;
import org.keelsat.core.store.Counter;
import org.keelsat.core.store.Counters;
import org.keelsat.internal.Tunable;

/**
 * When each kind of round is due: probing on the watched clauses, elimination on the detached ones,
 * and cleaning alone. Rounds come at growing intervals of conflicts, counted over all calls.
 */
final class Schedule {

  /** One call that spends this many ticks for each clause and literal has earned a first round. */
  private static final int FIRST_TICKS = 20;

  /** The search gets this many ticks for each of a round's before the next elimination. */
  private static final double SEARCH_PER_ELIMINATION = 1.5;

  /** The search ticks, for each clause and literal, that pay for one cleaning. */
  private static final int CLEANING_COST = 30;

  /** The same for the passes of one restructuring. */
  private static final int RESTRUCTURING_PRICE = 100;

  /** Probing takes its shares of this many ticks, where that is a few times a question's so far. */
  private static final long LEAST_TICKS = 10_000_000;

  private static final int ADVANCE = 5;

  /** The search ticks, for each clause and literal, from which a later question is hard. */
  private static final int HARD_QUESTION = 300;

  /** The share of its interval after which the first elimination comes, as a rule. */
  private static final double EARLY_ELIMINATION = 0.2;

  private static final int LEAST_CLEANED = 100;
  private static final int LEAST_ADDITIONS = 250_000;

  /** New clauses are clean when they are added: garbage gathers in them only over later calls. */
  private static final int LEAST_CALLS = 16;

  private final ClauseStore store;
  private final Counters counters;
  private final Pace pace;
  private final long firstRoundDelay;
  private long firstRoundTicks = Long.MAX_VALUE;
  private long firstRoundConflicts = Long.MAX_VALUE;

  private long probings;
  private long nextProbing;
  private long restructuringPaidAt;
  private long ticksAtQuestion;
  private long ticksAtProbing;

  private long eliminations;
  private long nextElimination;
  private long ticksAtElimination;
  private long eliminationPaidAt;

  private long fixedAtCleaning;
  private long ticksAtCleaning;
  private long poppedAtCleaning;
  private long versionAtCleaning;
  private long sizeAtCleaning;
  private long callsSinceCleaning;
  private long roundPaidAt;

  /** Further threads start from what the first round has made, so it comes before they join. */
  Schedule(ClauseStore store, Pace pace, boolean threaded) {
    long lone = threaded ? pace.of(Tunable.LONE_CONFLICTS) * 3 / 4 : Long.MAX_VALUE;
    firstRoundDelay = Math.min(pace.of(Tunable.FIRST_ROUND), lone);
    this.store = store;
    this.pace = pace;
    counters = store.counters;
    nextProbing = pace.of(Tunable.PROBING_INTERVAL);
    putOffFirstElimination(false);
  }

  /** Returns the number of clauses and literals, which a pass over the formula costs. */
  long size() {
    return store.arena.clauses().size() + 2L * store.assignment.variableCount();
  }

  /** On a large formula conflicts come slowly, so one long call brings the first round forward. */
  void startCall(boolean resumed) {
    if (!resumed && counters.conflicts > 0) {
      long price = pace.of(pace.value(Tunable.ROUND_PRICE) * store.arena.extent());
      roundPaidAt = Math.max(ticksAtProbing, ticksAtElimination) + price;
    }
    if (!resumed) {
      ticksAtQuestion = counters.searchTicks();
      firstRoundConflicts = counters.conflicts + firstRoundDelay;
    }
    callsSinceCleaning++;
    if (versionAtCleaning == 0) {
      versionAtCleaning = store.version();
      sizeAtCleaning = size();
    }
    if (eliminations == 0) {
      firstRoundTicks = counters.ticks + FIRST_TICKS * (size() + 100_000L);
    }
  }

  boolean isProbingDue() {
    if (probings == 0 && counters.ticks >= firstRoundTicks) {
      return true;
    }
    long due = probings == 0 ? Math.min(nextProbing, firstRoundConflicts) : nextProbing;
    return counters.conflicts >= due && counters.searchTicks() >= roundPaidAt;
  }

  /** Elimination hides the gates, so it waits a whole interval while sweeping still merges them. */
  void putOffFirstElimination(boolean merging) {
    if (eliminations == 0) {
      double share = merging ? 1 : EARLY_ELIMINATION;
      nextElimination = pace.of(share * pace.value(Tunable.ELIMINATION_INTERVAL));
    }
  }

  boolean hasProbed() {
    return probings > 0;
  }

  boolean hasEliminated() {
    return eliminations > 0;
  }

  /** Tells whether the search has paid for the passes over the whole formula that this takes. */
  boolean startRestructuring(long searchTicks) {
    if (searchTicks < restructuringPaidAt) {
      return false;
    }
    restructuringPaidAt = searchTicks + pace.of(RESTRUCTURING_PRICE * (double) size());
    return true;
  }

  /** Tells whether the question is the first, or has by itself paid for the dearest techniques. */
  boolean isQuestionHard() {
    return ticksAtQuestion == 0
        || counters.searchTicks() - ticksAtQuestion >= pace.of(HARD_QUESTION * (double) size());
  }

  boolean isEliminationDue() {
    return (counters.conflicts >= nextElimination
            && counters.searchTicks() >= Math.max(eliminationPaidAt, roundPaidAt))
        || counters.ticks >= firstRoundTicks;
  }

  /** Cleaning wipes tables that once held all external variables, so those count a little too. */
  boolean isMuchPopped() {
    long popped = counters.get(Counter.POPPED_CLAUSES) - poppedAtCleaning;
    return popped > size() / 4 + store.variables.externalCount() / 32 + pace.of(LEAST_CLEANED);
  }

  /** Without conflicts, additions or search must add up to pay for a cleaning. */
  boolean isCleaningDue() {
    if (newlyFixed() < pace.of(LEAST_CLEANED)) {
      return false;
    }
    long searched = counters.searchTicks() - ticksAtCleaning;
    long added = store.version() - versionAtCleaning;
    return (added > sizeAtCleaning + pace.of(LEAST_ADDITIONS)
            && callsSinceCleaning >= pace.of(LEAST_CALLS))
        || (10 * newlyFixed() >= store.assignment.variableCount()
            && searched >= pace.of(CLEANING_COST * (double) size()));
  }

  long newlyFixed() {
    return counters.get(Counter.FIXED_VARIABLES) - fixedAtCleaning;
  }

  /** These two plan the next round of their kind, and return the search ticks since the last. */
  long startProbing(long searchTicks) {
    long searched = searchTicks - ticksAtProbing;
    ticksAtProbing = searchTicks;
    probings++;
    double interval = pace.value(Tunable.PROBING_INTERVAL) * (double) probings * Pace.log(probings);
    nextProbing = counters.conflicts + pace.of(interval);
    return Math.max(searched, Math.min(LEAST_TICKS, ADVANCE * (searchTicks - ticksAtQuestion)));
  }

  long startElimination(long searchTicks) {
    long searched = searchTicks - ticksAtElimination;
    ticksAtElimination = searchTicks;
    eliminations++;
    firstRoundTicks = Long.MAX_VALUE;
    nextElimination =
        counters.conflicts
            + pace.of(pace.value(Tunable.ELIMINATION_INTERVAL) * (double) eliminations);
    return searched;
  }

  /** Ends a round that worked on detached clauses and cost these ticks. */
  void finishCleaning(long searchTicks, long cost) {
    fixedAtCleaning = counters.get(Counter.FIXED_VARIABLES);
    poppedAtCleaning = counters.get(Counter.POPPED_CLAUSES);
    ticksAtCleaning = searchTicks;
    versionAtCleaning = store.version();
    sizeAtCleaning = size();
    callsSinceCleaning = 0;
    eliminationPaidAt =
        Math.max(eliminationPaidAt, searchTicks) + pace.of(SEARCH_PER_ELIMINATION * (double) cost);
  }
}
