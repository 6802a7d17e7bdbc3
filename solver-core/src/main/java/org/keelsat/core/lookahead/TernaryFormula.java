package org.keelsat.core.lookahead;

import org.jspecify.annotations.Nullable;
import org.keelsat.core.store.Assignment;
import org.keelsat.core.store.ClauseStore;
import org.keelsat.core.util.IntList;
import org.keelsat.spi.IntSlice;

/**
 * A private copy of the short irredundant clauses, over dense variables of its own. The proof gets
 * a copy too, so simplification may go on changing the originals.
 */
final class TernaryFormula {
  private static final int MAX_VARIABLES = 2000;
  private static final int MAX_CLAUSES = 100_000;
  private static final double LEAST_TERNARY_SHARE = 0.9;

  /** Literals, two and three to a clause. */
  final IntList binaries = new IntList();

  final IntList ternaries = new IntList();

  /** By own variable: the external one. */
  private final IntList externals = new IntList();

  private final ClauseStore store;

  /** By internal variable: the own one, plus one. */
  private final int[] own;

  private final IntList clause = new IntList();

  /** The clauses that were too long to take. */
  private int longer;

  private TernaryFormula(ClauseStore store) {
    this.store = store;
    own = new int[store.assignment.variableCount()];
  }

  /** Copies a formula at level 0 if it is small and nearly all its clauses have three literals. */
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
    int all = copy.longer + copy.binaries.size() / 2 + ternary;
    return ternary > 0 && ternary >= LEAST_TERNARY_SHARE * all ? copy : null;
  }

  int variableCount() {
    return externals.size();
  }

  int externalLiteral(int literal) {
    return 2 * externals.get(literal >> 1) + (literal & 1);
  }

  /** All units are propagated, so a clause that is not true has two free literals. */
  private boolean take(IntSlice literals) {
    clause.clear();
    for (int i = 0; i < literals.size(); i++) {
      int value = store.assignment.value(literals.get(i));
      if (value > 0) {
        return true;
      } else if (value == 0) {
        clause.add(literals.get(i));
      }
    }
    assert clause.size() >= 2;
    if (clause.size() > 3) {
      longer++;
      return true;
    }
    IntList target = clause.size() == 2 ? binaries : ternaries;
    for (int i = 0; i < clause.size(); i++) {
      target.add(ownLiteral(clause.get(i)));
    }
    return true;
  }

  private int ownLiteral(int literal) {
    if (own[literal >> 1] == 0) {
      externals.add(store.variables.external(literal >> 1));
      own[literal >> 1] = externals.size();
    }
    return 2 * (own[literal >> 1] - 1) + (literal & 1);
  }
}
