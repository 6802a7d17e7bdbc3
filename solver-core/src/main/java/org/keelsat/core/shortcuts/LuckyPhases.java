package org.keelsat.core.shortcuts;

import org.keelsat.core.search.Call;
import org.keelsat.core.search.Decider;
import org.keelsat.core.store.ClauseStore;
import org.keelsat.core.store.Counter;

/**
 * Before the first decision of all, tries to decide all variables one way. Many encodings fall to
 * that, and the search would lose it at its first conflict.
 */
public final class LuckyPhases implements Decider {
  private final ClauseStore store;
  private boolean firstSearch = true;
  private boolean due;

  public LuckyPhases(ClauseStore store) {
    this.store = store;
  }

  @Override
  public void onCall(Call call) {
    due = firstSearch && call.levels() == 0 && !call.hasTheories() && !call.hasWishes();
  }

  @Override
  public void onSearchStart() {
    firstSearch = false;
    if (due && !store.budget.isSpent()) {
      attempt();
    }
  }

  private void attempt() {
    Descent descent = new Descent(store);
    for (int kind = 0; kind < 4 && store.propagator.propagateUnits(); kind++) {
      if (descent.inOrder(kind & 1, kind < 2)) {
        store.counters.count(Counter.LUCKY_MODELS);
        return;
      }
    }
  }
}
