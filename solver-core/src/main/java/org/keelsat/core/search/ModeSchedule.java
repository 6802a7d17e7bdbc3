package org.keelsat.core.search;

import org.keelsat.core.simplify.Pace;
import org.keelsat.core.store.Counters;
import org.keelsat.internal.Tunable;

/**
 * When to change mode. The first mode's periods grow in conflicts, and each other mode then gets as
 * many ticks as that period took, so all share the time evenly however fast their conflicts come.
 */
final class ModeSchedule {

  /** The first period outlasts the longest refutation so far by this factor. */
  private static final int GROWTH = 4;

  private final Counters counters;
  private final Pace pace;
  private long rounds;
  private long conflictLimit;
  private long tickLimit;
  private long periodStart;
  private long share;
  private long longestRefutation;

  ModeSchedule(Counters counters, Pace pace) {
    this.counters = counters;
    this.pace = pace;
    startOver();
  }

  /**
   * A series of refutations, as in model checking, is likely to go on, and suits the first mode.
   */
  void onRefutation(long conflicts) {
    longestRefutation = Math.max(longestRefutation, conflicts);
  }

  /** Begins the first mode's first period. */
  void startOver() {
    rounds = 1;
    conflictLimit =
        counters.conflicts + Math.max(pace.of(Tunable.MODE_INTERVAL), GROWTH * longestRefutation);
    tickLimit = Long.MAX_VALUE;
    periodStart = counters.searchTicks();
  }

  boolean isDue() {
    return counters.conflicts >= conflictLimit || counters.searchTicks() >= tickLimit;
  }

  void enter(int modeIndex) {
    long now = counters.searchTicks();
    if (modeIndex == 0) {
      rounds++;
      double growth = rounds * StrictMath.pow(Pace.log(rounds), 4);
      conflictLimit = counters.conflicts + pace.of(pace.value(Tunable.MODE_INTERVAL) * growth);
      tickLimit = Long.MAX_VALUE;
    } else {
      if (modeIndex == 1) {
        share = now - periodStart;
      }
      conflictLimit = Long.MAX_VALUE;
      tickLimit = now + share;
    }
    periodStart = now;
  }
}
