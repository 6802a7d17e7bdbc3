package org.keelsat.core.simplify;

import org.keelsat.core.store.Assignment;
import org.keelsat.core.store.ClauseStore;
import org.keelsat.core.util.IntList;

/**
 * The classes of equivalent literals that congruence closure has found. Each merge is derived as
 * two binary clauses, so unit propagation carries a value from a representative to its whole class.
 */
final class Equivalences {
  static final int UNCHANGED = -1;

  private final ClauseStore store;
  private final Assignment assignment;
  private final Gates gates;

  /** By variable: a literal equivalent to its positive one, and nearer the representative. */
  private final int[] parents;

  private final IntList clause = new IntList();
  private final IntList cases = new IntList();

  Equivalences(ClauseStore store, Gates gates) {
    this.store = store;
    this.gates = gates;
    assignment = store.assignment;
    parents = new int[assignment.variableCount()];
    for (int variable = 0; variable < parents.length; variable++) {
      parents[variable] = 2 * variable;
    }
  }

  int find(int literal) {
    int current = literal;
    while (parents[current >> 1] >> 1 != current >> 1) {
      int parent = parents[current >> 1];
      parents[current >> 1] = parents[parent >> 1] ^ (parent & 1);
      current = parents[current >> 1] ^ (current & 1);
    }
    return current;
  }

  /** Derives a unit that two gates imply. Returns the variable fixed, or {@link #UNCHANGED}. */
  int fix(int literal, int gate, int otherGate) {
    int unit = find(literal);
    if (assignment.value(unit) > 0) {
      return UNCHANGED;
    }
    clause.clear();
    clause.add(unit);
    proveByCases(gate, otherGate);
    store.fix(unit);
    return unit >> 1;
  }

  /** Derives that two gates' outputs are equal. Returns the variable that this fixed or merged. */
  int equate(int literal, int other, int gate, int otherGate) {
    int first = find(literal);
    int second = find(other);
    if (first == second) {
      return UNCHANGED;
    } else if (assignment.value(first) != 0) {
      return fix(assignment.value(first) > 0 ? second : second ^ 1, gate, otherGate);
    } else if (assignment.value(second) != 0) {
      return fix(assignment.value(second) > 0 ? first : first ^ 1, gate, otherGate);
    } else if (first == (second ^ 1)) {
      fix(first, gate, otherGate);
      return fix(second, gate, otherGate);
    }
    for (int sign = 0; sign < 2; sign++) {
      clause.clear();
      clause.add(first ^ sign);
      clause.add(second ^ sign ^ 1);
      proveByCases(gate, otherGate);
      store.derive(clause);
    }
    int joining = Math.max(first, second);
    parents[joining >> 1] = Math.min(first, second) ^ (joining & 1);
    return joining >> 1;
  }

  /**
   * Logs the clause under every assignment of the gates' inputs, then of one input fewer, and so
   * on, after which the clause itself follows by propagation. Conjunctions propagate without that.
   */
  private void proveByCases(int gate, int otherGate) {
    if (!store.proof.isOn()) {
      return;
    }
    cases.clear();
    addCases(gate);
    addCases(otherGate);
    int size = clause.size();
    for (int depth = cases.size(); depth > 0; depth--) {
      for (int signs = 0; signs < 1 << depth; signs++) {
        for (int i = 0; i < depth; i++) {
          clause.add(cases.get(i) ^ (signs >> i & 1));
        }
        store.proof.add(clause);
        clause.resize(size);
      }
    }
  }

  private void addCases(int gate) {
    for (int index = 0; index < gates.arity(gate) && gates.function(gate) != Gates.AND; index++) {
      int input = find(gates.input(gate, index));
      if (assignment.value(input) == 0
          && !hasVariable(cases, input)
          && !hasVariable(clause, input)) {
        cases.add(input);
      }
    }
  }

  private static boolean hasVariable(IntList literals, int literal) {
    for (int i = 0; i < literals.size(); i++) {
      if (literals.get(i) >> 1 == literal >> 1) {
        return true;
      }
    }
    return false;
  }
}
