package org.keelsat.core.simplify;

import org.keelsat.core.store.Arena;
import org.keelsat.core.store.Counter;
import org.keelsat.core.store.Formula;
import org.keelsat.core.util.IntList;

/** Replaces literals that imply each other through binary clauses by one of them. */
final class Substitution {
  private final Formula formula;
  private final Arena arena;
  private final IntList literals = new IntList();
  private final boolean[] marked;
  private int[] representatives = {};

  Substitution(Formula formula) {
    this.formula = formula;
    arena = formula.arena;
    marked = new boolean[2 * formula.assignment.variableCount()];
  }

  /** Works on detached clauses. */
  void run() {
    int[] found = new Components(formula).representatives();
    if (found == null || !logEquivalences(found)) {
      return;
    }
    int known = arena.clauses().size();
    for (int i = 0; i < known; i++) {
      if (hasReplacedLiteral(arena.clauses().get(i))) {
        rewrite(arena.clauses().get(i));
      }
      formula.counters.ticks++;
      if (formula.budget.isSpent()) {
        finish(false);
        return;
      }
    }
    finish(true);
  }

  /** Settles what is replaced, and proves its equivalences while their chains are whole. */
  private boolean logEquivalences(int[] found) {
    representatives = found;
    boolean any = false;
    for (int literal = 0; literal < found.length; literal += 2) {
      if (found[literal] == found[literal ^ 1]) {
        formula.fix(literal);
        formula.fix(literal ^ 1);
        return false;
      } else if (formula.variables.isFrozen(literal >> 1)) {
        found[literal] = literal;
        found[literal ^ 1] = literal ^ 1;
      } else if (found[literal] != literal) {
        any = true;
        formula.proof.add(implication(literal));
        formula.proof.add(implication(literal ^ 1));
      }
    }
    return any;
  }

  private IntList implication(int literal) {
    literals.clear();
    literals.add(literal);
    literals.add(representatives[literal] ^ 1);
    return literals;
  }

  private boolean hasReplacedLiteral(int clause) {
    int[] words = arena.words();
    for (int at = clause + words[clause + Arena.SIZE] - 1; at >= clause; at--) {
      if (representatives[words[at]] != words[at]) {
        return !arena.isGarbage(clause);
      }
    }
    return false;
  }

  private void rewrite(int clause) {
    literals.clear();
    boolean tautology = false;
    for (int index = 0; index < arena.size(clause); index++) {
      int literal = representatives[arena.literal(clause, index)];
      tautology |= marked[literal ^ 1];
      if (!marked[literal]) {
        marked[literal] = true;
        literals.add(literal);
      }
    }
    for (int i = 0; i < literals.size(); i++) {
      marked[literals.get(i)] = false;
    }
    if (tautology) {
      formula.delete(clause);
    } else {
      formula.replace(clause, literals);
    }
  }

  /** Eliminates the replaced variables, or, if some clauses still have them, ties them back in. */
  private void finish(boolean rewroteAll) {
    for (int literal = 0; literal < representatives.length; literal += 2) {
      if (representatives[literal] == literal) {
        continue;
      }
      if (rewroteAll) {
        formula.eliminated.open();
        save(literal);
        save(literal ^ 1);
        formula.eliminate(literal >> 1);
        formula.counters.count(Counter.SUBSTITUTED_VARIABLES);
      } else {
        formula.derive(implication(literal));
        formula.derive(implication(literal ^ 1));
      }
    }
  }

  private void save(int literal) {
    formula.eliminated.addClause(literal, implication(literal).array(), 0, 2, formula.variables);
  }
}
