package org.keelsat.core.shortcuts;

import org.keelsat.core.store.ClauseStore;
import org.keelsat.core.util.IntList;

/**
 * Notices a loop that rejects each model with new clauses and asks again. Such a loop wants another
 * model, and a mended one is the rejected one but for a few values: the loop's cuts then gain
 * little, and its rounds multiply. Clauses that hit the last model only now and then are no loop.
 */
final class CutDetector {
  /** Each call that keeps the last model earns one credit, up to this, and each cut costs two. */
  private static final int MOST_CREDIT = 16;

  private final ClauseStore store;
  private long[] lastModel = {};
  private int lastVariables;
  private int credit;

  CutDetector(ClauseStore store) {
    this.store = store;
  }

  void onModel(long[] model) {
    lastModel = model;
    lastVariables = store.variables.externalCount();
  }

  /** Must be asked once in each call, while its new clauses are detached. */
  boolean isInLoop() {
    if (lastVariables == 0) {
      return false;
    }
    boolean cut = isLastModelCut();
    lastVariables = 0;
    boolean looping = cut && credit == 0;
    credit = cut ? Math.max(0, credit - 2) : Math.min(MOST_CREDIT, credit + 1);
    return looping;
  }

  private boolean isLastModelCut() {
    IntList clauses = store.arena.clauses();
    for (int i = store.attacher.firstDetached(); i < clauses.size(); i++) {
      if (store.arena.isIrredundant(clauses.get(i)) && isFalseInLastModel(clauses.get(i))) {
        return true;
      }
    }
    return false;
  }

  private boolean isFalseInLastModel(int clause) {
    for (int index = 0; index < store.arena.size(clause); index++) {
      int literal = store.variables.externalLiteral(store.arena.literal(clause, index));
      int external = literal >> 1;
      if (external >= lastVariables
          || (lastModel[external >> 6] >>> external & 1) != (literal & 1)) {
        return false;
      }
    }
    return true;
  }
}
