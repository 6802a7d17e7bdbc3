package org.keelsat.core.lookahead;

import org.jspecify.annotations.Nullable;
import org.keelsat.core.search.AssumptionTracer;
import org.keelsat.core.store.Assignment;
import org.keelsat.core.store.ClauseStore;
import org.keelsat.core.util.IntList;
import org.keelsat.spi.IntSlice;

/**
 * A private copy of the short irredundant clauses as the assumptions leave them, over dense
 * variables of its own. The proof gets a copy too, so simplification may go on changing the
 * originals.
 */
final class TernaryFormula {
  static final int MAX_VARIABLES = 2000;
  private static final int MAX_CLAUSES = 100_000;
  private static final double LEAST_TERNARY_SHARE = 0.9;

  /** Literals, two and three to a clause. */
  final IntList binaries = new IntList();

  final IntList ternaries = new IntList();

  /** The assumptions that shortened a clause, as external literals. The copy holds under them. */
  final IntList premises = new IntList();

  /** By own variable: the external one. */
  private final IntList externals = new IntList();

  private final ClauseStore store;
  private final AssumptionTracer tracer;

  /** By internal variable: the own one, plus one. */
  private final int[] own;

  private int leftOut;

  private TernaryFormula(ClauseStore store) {
    this.store = store;
    tracer = new AssumptionTracer(store);
    own = new int[store.assignment.variableCount()];
  }

  /**
   * Copies a formula if it is small and nearly all its clauses have three literals. Every decision
   * is an assumption, and has been propagated.
   */
  static @Nullable TernaryFormula copyOf(ClauseStore store) {
    Assignment assignment = store.assignment;
    if (assignment.variableCount() - assignment.size() > MAX_VARIABLES
        || store.arena.clauses().size() > MAX_CLAUSES) {
      return null;
    }
    TernaryFormula copy = new TernaryFormula(store);
    store.irredundant.forEachInArena(copy::take);
    store.irredundant.forEachWatchedBinary(copy::take);
    int ternary = copy.ternaries.size() / 3;
    int all = copy.leftOut + copy.binaries.size() / 2 + ternary;
    if (ternary == 0 || ternary < LEAST_TERNARY_SHARE * all) {
      return null;
    }
    copy.findPremises();
    return copy;
  }

  int variableCount() {
    return externals.size();
  }

  int externalLiteral(int literal) {
    return 2 * externals.get(literal >> 1) + (literal & 1);
  }

  private boolean take(IntSlice literals) {
    int free = 0;
    for (int i = 0; i < literals.size(); i++) {
      int value = store.assignment.value(literals.get(i));
      if (value > 0) {
        return true;
      } else if (value == 0) {
        free++;
      }
    }
    if (free != 2 && free != 3) {
      leftOut++;
      return true;
    }
    IntList target = free == 2 ? binaries : ternaries;
    for (int i = 0; i < literals.size(); i++) {
      if (store.assignment.value(literals.get(i)) == 0) {
        target.add(ownLiteral(literals.get(i)));
      } else {
        tracer.add(literals.get(i));
      }
    }
    return true;
  }

  private void findPremises() {
    tracer.trace(premises);
    for (int i = 0; i < premises.size(); i++) {
      premises.set(i, store.variables.externalLiteral(premises.get(i)));
    }
  }

  private int ownLiteral(int literal) {
    if (own[literal >> 1] == 0) {
      externals.add(store.variables.external(literal >> 1));
      own[literal >> 1] = externals.size();
    }
    return 2 * (own[literal >> 1] - 1) + (literal & 1);
  }
}
