package org.keelsat.core.shortcuts;

import org.keelsat.core.simplify.Pace;
import org.keelsat.core.store.ClauseStore;
import org.keelsat.internal.Tunable;

/**
 * Keeps model repair from costing more than it saves. One call may spend half of what a full search
 * would cost. Where calls keep running out, repair rests, and for twice as long each time.
 */
final class RepairBudget {
  /** The savings are at most, and at first, the allowances of so many calls. */
  private static final int MOST_SAVED = 16;

  private static final int FIRST_SAVED = 2;
  private static final int LONGEST_REST = 256;

  private final ClauseStore store;
  private final Pace pace;
  private long lastSearch;

  /** The ticks of full searches since the clauses were last filed. */
  private long searched;

  /** Filing waits until full searches have cost this many times what it will. */
  private int rest = 1;

  private long savings;

  RepairBudget(ClauseStore store, Pace pace) {
    this.pace = pace;
    this.store = store;
  }

  /** Returns the ticks that one call may spend. A hard search counts as one without conflicts. */
  long allowance() {
    long size = (long) store.arena.clauses().size() + store.assignment.variableCount();
    return Math.min(pace.effort(Tunable.REPAIR_EFFORT, lastSearch), 2 * size);
  }

  boolean paysForFiling() {
    return searched >= (long) rest * store.arena.clauses().size();
  }

  void onFiling() {
    searched = 0;
    savings = FIRST_SAVED * allowance();
  }

  void onFullSearch(long ticks) {
    lastSearch = ticks;
    searched += ticks;
  }

  void onSuccess(long ticksLeft) {
    savings += ticksLeft;
    if (savings >= MOST_SAVED * allowance()) {
      savings = MOST_SAVED * allowance();
      rest = 1;
    }
  }

  /** Books a call that ran out, and tells whether later ones should still try. */
  boolean survivesFailure() {
    savings -= allowance();
    if (savings < 0) {
      rest = Math.min(LONGEST_REST, 2 * rest);
      searched = 0;
    }
    return savings >= 0;
  }
}
