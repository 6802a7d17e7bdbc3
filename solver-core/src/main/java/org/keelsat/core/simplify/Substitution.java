package org.keelsat.core.simplify;

import org.keelsat.core.store.Arena;
import org.keelsat.core.store.ClauseStore;
import org.keelsat.core.store.Counter;
import org.keelsat.core.util.IntList;

/** Replaces literals that imply each other through binary clauses by one of them. */
final class Substitution {
  private final ClauseStore store;
  private final Arena arena;
  private final IntList literals = new IntList();
  private final boolean[] marked;
  private int[] representatives = {};

  Substitution(ClauseStore store) {
    this.store = store;
    arena = store.arena;
    marked = new boolean[2 * store.assignment.variableCount()];
  }

  /** Works on detached clauses. */
  void run() {
    int[] found = new Components(store).representatives();
    if (found == null || !logEquivalences(found)) {
      return;
    }
    int known = arena.clauses().size();
    for (int i = 0; i < known; i++) {
      if (hasReplacedLiteral(arena.clauses().get(i))) {
        rewrite(arena.clauses().get(i));
      }
      store.counters.ticks++;
      if (store.budget.isSpent()) {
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
        store.fix(literal);
        store.fix(literal ^ 1);
        return false;
      } else if (store.variables.isFrozen(literal >> 1)) {
        found[literal] = literal;
        found[literal ^ 1] = literal ^ 1;
      } else if (found[literal] != literal) {
        any = true;
        store.proof.add(implication(literal));
        store.proof.add(implication(literal ^ 1));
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
    for (int index = arena.size(clause) - 1; index >= 0; index--) {
      if (representatives[arena.literal(clause, index)] != arena.literal(clause, index)) {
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
      store.delete(clause);
    } else {
      store.replace(clause, literals);
    }
  }

  /** Eliminates the replaced variables, or, if some clauses still have them, ties them back in. */
  private void finish(boolean rewroteAll) {
    for (int literal = 0; literal < representatives.length; literal += 2) {
      if (representatives[literal] == literal) {
        continue;
      }
      if (rewroteAll) {
        store.eliminated.open();
        save(literal);
        save(literal ^ 1);
        store.eliminate(literal >> 1);
        store.counters.count(Counter.SUBSTITUTED_VARIABLES);
      } else {
        store.derive(implication(literal));
        store.derive(implication(literal ^ 1));
      }
    }
  }

  private void save(int literal) {
    store.eliminated.addClause(literal, implication(literal), store.variables);
  }
}
