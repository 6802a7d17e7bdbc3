package org.keelsat.core.shortcuts;

import org.keelsat.core.store.ClauseStore;
import org.keelsat.core.store.ExtendedModel;
import org.keelsat.core.store.Valuation;
import org.keelsat.core.util.IntList;
import org.keelsat.spi.IntSlice;

/**
 * Notices a loop that rejects each model with new clauses and asks again. Such a loop wants another
 * model, and a mended one is the rejected one but for a few values: the loop's cuts then gain
 * little, and its rounds multiply. Clauses that hit the last model only now and then are no loop.
 */
final class CutDetector {
  /** Each call that keeps the last model earns one credit, up to this, and each cut costs two. */
  private static final int MOST_CREDIT = 16;

  private final ClauseStore store;

  /** With the eliminated variables, since a new clause may bring one back. */
  private ExtendedModel lastModel;

  private int lastVariables;

  private int credit;

  CutDetector(ClauseStore store) {
    this.store = store;
    lastModel = new ExtendedModel(Valuation.EMPTY, store.eliminated.snapshot());
  }

  void onModel(Valuation model) {
    lastModel = new ExtendedModel(model, store.eliminated.snapshot());
    lastVariables = store.variables.externalCount();
  }

  /** Must be asked once in each call, while its new clauses are detached. */
  boolean isInLoop(IntSlice assumptions) {
    if (lastVariables == 0) {
      return false;
    }
    boolean cut = isLastModelCut() && fitsLastModel(assumptions);
    lastVariables = 0;
    boolean looping = cut && credit == 0;
    credit = cut ? Math.max(0, credit - 2) : Math.min(MOST_CREDIT, credit + 1);
    return looping;
  }

  /**
   * Under assumptions that it breaks, the question is a new one, and the model was not rejected.
   */
  private boolean fitsLastModel(IntSlice assumptions) {
    for (int i = 0; i < assumptions.size(); i++) {
      if (wasFalse(assumptions.get(i))) {
        return false;
      }
    }
    return true;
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
      if (!wasFalse(store.arena.literal(clause, index))) {
        return false;
      }
    }
    return true;
  }

  private boolean wasFalse(int literal) {
    int external = store.variables.externalLiteral(literal);
    return external >> 1 < lastVariables
        && lastModel.isTrue(external >> 1) == ((external & 1) != 0);
  }
}
