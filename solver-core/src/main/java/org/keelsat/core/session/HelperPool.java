package org.keelsat.core.session;

import java.util.BitSet;
import org.keelsat.core.store.ClauseStore;
import org.keelsat.core.store.Counter;
import org.keelsat.core.store.Variables;
import org.keelsat.core.util.IntList;

/**
 * Hands out helper variables, and takes those back that are false for good and in no given clause.
 */
final class HelperPool {
  /** Reclaiming passes over what is kept for all variables, so it waits for a share of them. */
  private static final int VARIABLES_PER_RETIRED = 64;

  /** Those that the engine may still have, and those ready for another use. */
  final IntList retired = new IntList();

  final IntList spare = new IntList();

  /** The helpers in use that only encode a count or a sum. */
  final BitSet encoding = new BitSet();

  private final ClauseStore store;
  private final Runnable onReclaim;
  private long compactionsSeen;

  /** The listener hears when retired helpers have been freed for another meaning. */
  HelperPool(ClauseStore store, Runnable onReclaim) {
    this.store = store;
    this.onReclaim = onReclaim;
  }

  int take() {
    if (spare.isEmpty()
        && compactionsSeen != store.counters.get(Counter.COMPACTIONS)
        && retired.size() >= store.variables.externalCount() / VARIABLES_PER_RETIRED) {
      reclaim();
    }
    if (spare.isEmpty()) {
      return store.addVariable(Variables.HELPER);
    }
    int helper = spare.pop();
    encoding.clear(helper);
    store.activate(helper);
    return helper;
  }

  /** Frees the retired helpers that compaction has dropped, by forgetting them everywhere else. */
  private void reclaim() {
    compactionsSeen = store.counters.get(Counter.COMPACTIONS);
    int kept = 0;
    for (int i = 0; i < retired.size(); i++) {
      if (store.variables.internal(retired.get(i)) == Variables.FIXED) {
        spare.add(retired.get(i));
      } else {
        retired.set(kept++, retired.get(i));
      }
    }
    retired.resize(kept);
    if (!spare.isEmpty()) {
      store.eliminated.dropFixedVariables(store.variables);
      onReclaim.run();
    }
  }
}
