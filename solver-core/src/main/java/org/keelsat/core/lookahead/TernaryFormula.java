package org.keelsat.core.lookahead;

import org.jspecify.annotations.Nullable;
import org.keelsat.core.store.Arena;
import org.keelsat.core.store.Assignment;
import org.keelsat.core.store.Formula;
import org.keelsat.core.store.Watches;
import org.keelsat.core.util.IntList;
import org.keelsat.core.util.ListPool;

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

  private final Formula formula;

  /** By internal variable: the own one, plus one. */
  private final int[] own;

  private final IntList clause = new IntList();

  private TernaryFormula(Formula formula) {
    this.formula = formula;
    own = new int[formula.assignment.variableCount()];
  }

  /** Copies a formula at level 0 if it is small and nearly all its clauses have three literals. */
  static @Nullable TernaryFormula copyOf(Formula formula) {
    Assignment assignment = formula.assignment;
    if (assignment.variableCount() - assignment.size() > MAX_VARIABLES
        || formula.arena.clauses().size() > MAX_CLAUSES) {
      return null;
    }
    TernaryFormula copy = new TernaryFormula(formula);
    int longer = copy.copyLongClauses();
    copy.copyBinaryClauses();
    int ternary = copy.ternaries.size() / 3;
    int all = longer + copy.binaries.size() / 2 + ternary;
    return ternary > 0 && ternary >= LEAST_TERNARY_SHARE * all ? copy : null;
  }

  int variableCount() {
    return externals.size();
  }

  int externalLiteral(int literal) {
    return 2 * externals.get(literal >> 1) + (literal & 1);
  }

  /** Returns the number of clauses that were too long. */
  private int copyLongClauses() {
    Arena arena = formula.arena;
    int longer = 0;
    for (int i = 0; i < arena.clauses().size(); i++) {
      int original = arena.clauses().get(i);
      if (arena.isIrredundant(original) && !copy(arena.words(), original, arena.size(original))) {
        longer++;
      }
    }
    return longer;
  }

  private void copyBinaryClauses() {
    ListPool lists = formula.watches.lists();
    int[] pair = new int[2];
    for (pair[0] = 0; pair[0] < 2 * own.length; pair[0]++) {
      for (int at = lists.start(pair[0]); at < lists.end(pair[0]); at += 2) {
        pair[1] = lists.at(at);
        if (lists.at(at + 1) == Watches.BINARY && pair[1] > pair[0]) {
          copy(pair, 0, 2);
        }
      }
    }
  }

  /** All units are propagated, so a clause that is not true has two free literals. */
  private boolean copy(int[] literals, int from, int size) {
    clause.clear();
    for (int at = from; at < from + size; at++) {
      int value = formula.assignment.value(literals[at]);
      if (value > 0) {
        return true;
      } else if (value == 0) {
        clause.add(literals[at]);
      }
    }
    IntList target = clause.size() == 2 ? binaries : ternaries;
    for (int i = 0; i < clause.size() && clause.size() <= 3; i++) {
      target.add(ownLiteral(clause.get(i)));
    }
    return clause.size() <= 3;
  }

  private int ownLiteral(int literal) {
    if (own[literal >> 1] == 0) {
      externals.add(formula.variables.external(literal >> 1));
      own[literal >> 1] = externals.size();
    }
    return 2 * (own[literal >> 1] - 1) + (literal & 1);
  }
}
