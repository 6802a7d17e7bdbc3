package org.keelsat.core.simplify;

import org.keelsat.core.store.ClauseStore;
import org.keelsat.core.util.IntList;

/** Some of the store's clauses in a {@link SmallSolver}, and the way between their numberings. */
final class Excerpt {
  /** The store's literal for a variable that only the small solver has. */
  private static final int PRIVATE = -2;

  final SmallSolver solver;

  private final ClauseStore store;

  /** By the store's variable: the small solver's positive literal plus one, or 0. */
  private final int[] locals;

  /** By the small solver's variable: the store's positive literal. */
  private final IntList originals = new IntList();

  private final IntList literals = new IntList();

  /** The words of the lemmas that are in the proof. */
  private int proved;

  Excerpt(ClauseStore store) {
    this.store = store;
    solver = new SmallSolver(store.counters);
    locals = new int[store.assignment.variableCount()];
  }

  void clear() {
    logLemmas(true, 0, proved);
    proved = 0;
    while (!originals.isEmpty()) {
      int original = originals.pop();
      if (original != PRIVATE) {
        locals[original >> 1] = 0;
      }
    }
    solver.clear();
  }

  int variableCount() {
    return originals.size();
  }

  /** Returns the positive literal of a variable that stands for none of the store's. */
  int newPrivateVariable() {
    originals.add(PRIVATE);
    return solver.newVariable();
  }

  /** Returns the small solver's literal for one of the store's, whose variable it may create. */
  int local(int literal) {
    if (locals[literal >> 1] == 0) {
      originals.add(literal & ~1);
      locals[literal >> 1] = solver.newVariable() + 1;
    }
    return locals[literal >> 1] - 1 + (literal & 1);
  }

  int original(int local) {
    assert originals.get(local >> 1) != PRIVATE;
    return originals.get(local >> 1) + (local & 1);
  }

  /** Returns a clause in the small solver's literals, until the next call, without one variable. */
  IntList translate(int clause, int omitted) {
    literals.clear();
    for (int index = 0; index < store.arena.size(clause); index++) {
      int literal = store.arena.literal(clause, index);
      if (literal >> 1 != omitted) {
        literals.add(local(literal));
      }
    }
    return literals;
  }

  /** Logs what has been learned, after which the last refutation follows by propagation. */
  void proveLemmas() {
    logLemmas(false, proved, solver.lemmas().size());
    proved = solver.lemmas().size();
  }

  private void logLemmas(boolean deletion, int from, int to) {
    IntList lemmas = solver.lemmas();
    for (int at = from; at < to && store.proof.isOn(); at += lemmas.get(at) + 1) {
      literals.clear();
      for (int i = 1; i <= lemmas.get(at); i++) {
        literals.add(original(lemmas.get(at + i)));
      }
      if (!deletion) {
        store.proof.add(literals);
      } else if (literals.size() > 1) {
        store.proof.delete(literals);
      }
    }
  }
}
