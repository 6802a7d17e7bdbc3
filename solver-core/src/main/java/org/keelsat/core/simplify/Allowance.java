package org.keelsat.core.simplify;

import org.keelsat.core.store.ClauseStore;
import org.keelsat.core.store.Counters;

/** The ticks that one run of a technique may spend, and every other reason for it to stop. */
final class Allowance {
  private final ClauseStore store;
  private final Counters counters;
  private long limit;

  /** What it may still earn. */
  private long earnable;

  Allowance(ClauseStore store, long ticks) {
    this(store, ticks, Long.MAX_VALUE);
  }

  Allowance(ClauseStore store, long ticks, long earnable) {
    this.earnable = earnable;
    this.store = store;
    counters = store.counters;
    limit = counters.ticks + ticks;
  }

  void spend(int ticks) {
    counters.ticks += ticks;
  }

  /** A technique earns more ticks with each success, so it runs for as long as it pays. */
  void earn(int ticks) {
    long earned = Math.min(ticks, earnable);
    earnable -= earned;
    limit += earned;
  }

  long remaining() {
    return limit - counters.ticks;
  }

  boolean isSpent() {
    return counters.ticks >= limit || mustStop();
  }

  /** For work that is worth finishing whatever it costs. */
  boolean mustStop() {
    return store.isContradictory() || store.budget.isSpent();
  }
}
