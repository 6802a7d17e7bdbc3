package org.keelsat.core.simplify;

import org.keelsat.core.store.ClauseStore;
import org.keelsat.core.store.Counter;
import org.keelsat.core.store.Variables;
import org.keelsat.core.util.IntList;
import org.keelsat.core.util.LongHeap;

/**
 * Bounded variable addition (Manthey, Heule and Biere 2012): where each of f literals occurs with
 * each of q remainders, a helper lets f + q clauses do the work of f times q.
 *
 * <p>The helper stands for "one of the literals is false". So each model of the user's clauses,
 * later ones included, extends to it, and all that is derived with it holds in that extension.
 */
final class Factoring {
  private static final int TICKS_PER_SAVED_CLAUSE = 300;

  private final ClauseStore store;
  private final Occurrences occurrences;
  private final Grid grid;

  /** The literals to try, the most frequent first: minus its count above each. */
  private final LongHeap queue = new LongHeap();

  private final boolean[] queued;
  private final IntList rows = new IntList();
  private final IntList others = new IntList();
  private final IntList literals = new IntList();

  Factoring(ClauseStore store, Occurrences occurrences) {
    this.store = store;
    this.occurrences = occurrences;
    grid = new Grid(store, occurrences);
    queued = new boolean[2 * store.assignment.variableCount()];
  }

  /** A helper must save more clauses than elimination may add, or it would not be worth keeping. */
  void run(int eliminationBound, Allowance allowance) {
    for (int literal = 0; literal < queued.length && !allowance.mustStop(); literal++) {
      if (!store.variables.isFactored(literal >> 1)) {
        enqueue(literal);
      }
    }
    while (!queue.isEmpty() && !allowance.isSpent()) {
      long entry = queue.pop();
      int literal = (int) entry;
      queued[literal] = false;
      allowance.spend(2);
      if (entry(literal) > entry) {
        enqueue(literal);
        continue;
      }
      long saving = grid.find(literal, allowance);
      if (saving > eliminationBound) {
        addHelper(literal);
        allowance.earn((int) Math.min(Integer.MAX_VALUE, saving * TICKS_PER_SAVED_CLAUSE));
      } else if (!queued[literal ^ 1]) {
        store.variables.markFactored(literal >> 1);
      }
    }
  }

  private void enqueue(int literal) {
    if (literal < queued.length
        && !queued[literal]
        && occurrences.count(literal) > 1
        && store.assignment.value(literal) == 0) {
      store.counters.ticks++;
      queued[literal] = true;
      queue.add(entry(literal));
    }
  }

  private long entry(int literal) {
    return (long) -occurrences.count(literal) << Integer.SIZE | literal;
  }

  /** Each new clause has the helper first, as the proof's rule of resolution asymmetry needs. */
  private void addHelper(int first) {
    grid.list(rows, others);
    int helper = 2 * store.variables.internal(store.addVariable(Variables.HELPER));
    store.variables.markAdded(helper >> 1);
    occurrences.grow();
    boolean anyFalse = false;
    for (int i = 0; i < grid.factors().size(); i++) {
      int factor = grid.factors().get(i);
      anyFalse |= store.assignment.savedValue(factor >> 1) != ((factor & 1) == 0);
      literals.clear();
      literals.add(helper);
      literals.add(factor);
      deriveListed();
    }
    store.assignment.setSavedValue(helper >> 1, anyFalse);
    for (int i = 0; i < rows.size(); i++) {
      store.arena.copy(rows.get(i), literals);
      int at = 0;
      while (literals.get(at) != first) {
        at++;
      }
      literals.set(at, literals.get(0));
      literals.set(0, helper ^ 1);
      deriveListed();
    }
    others.addAll(rows.array(), 0, rows.size());
    for (int i = 0; i < others.size(); i++) {
      occurrences.delete(others.get(i));
    }
    store.counters.ticks += others.size();
    store.counters.count(Counter.ADDED_VARIABLES);
  }

  private void deriveListed() {
    occurrences.add(store.derive(literals));
    for (int i = 1; i < literals.size(); i++) {
      enqueue(literals.get(i));
    }
  }
}
