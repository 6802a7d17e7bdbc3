package org.keelsat.core.simplify;

import org.keelsat.core.store.ClauseStore;
import org.keelsat.core.store.Counters;

/** The ticks that one run of a technique may spend, and every other reason for it to stop. */
final class Allowance {
  private final ClauseStore store;
  private final Counters counters;
  private long limit;

  Allowance(ClauseStore store, long ticks) {
    this.store = store;
    counters = store.counters;
    limit = counters.ticks + ticks;
  }

  void spend(int ticks) {
    counters.ticks += ticks;
  }

  /** A technique earns more ticks with each success, so it runs for as long as it pays. */
  void earn(int ticks) {
    limit += ticks;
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
