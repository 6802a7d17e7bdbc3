package org.keelsat.core.session;

import java.util.Arrays;
import org.keelsat.core.store.Assignment;
import org.keelsat.core.store.Attacher;
import org.keelsat.core.store.Counter;
import org.keelsat.core.store.Formula;
import org.keelsat.core.store.Variables;
import org.keelsat.core.util.Capacity;
import org.keelsat.core.util.IntList;

/**
 * Turns external literals into internal ones. It drops duplicates and what is fixed, and brings an
 * eliminated variable back, with its clauses, as soon as it is named.
 */
final class Importer {
  private final Formula formula;
  private final Variables variables;
  private final Assignment assignment;
  private final Attacher attacher;
  private final IntList clause = new IntList();

  /** Clauses on their way back, each as its size and its external literals. */
  private final IntList restored = new IntList();

  /** By internal literal; all false between calls. */
  private boolean[] marked = {};

  Importer(Formula formula, Attacher attacher) {
    this.formula = formula;
    this.attacher = attacher;
    variables = formula.variables;
    assignment = formula.assignment;
  }

  /** Adds a user's clause, at level 0. */
  void add(IntList externals) {
    for (int i = 0; i < externals.size() && !formula.eliminated.isEmpty(); i++) {
      if (variables.internal(externals.get(i) >> 1) == Variables.ELIMINATED) {
        restore(externals.get(i) >> 1);
      }
    }
    add(externals.array(), 0, externals.size());
  }

  /** At level 0, brings back a variable, and each eliminated one that its clauses have. */
  void restore(int external) {
    restored.clear();
    reactivate(external);
    for (int at = 0; at < restored.size(); at += restored.get(at) + 1) {
      for (int i = 1; i <= restored.get(at); i++) {
        if (variables.internal(restored.get(at + i) >> 1) == Variables.ELIMINATED) {
          reactivate(restored.get(at + i) >> 1);
        }
      }
      add(restored.array(), at + 1, restored.get(at));
    }
  }

  /**
   * Lists the distinct internal literals of assumptions, none of them eliminated. Returns the index
   * of one that is fixed to false, or -1.
   */
  int importAssumptions(IntList externals, IntList internals) {
    reserveMarks();
    internals.clear();
    int refuted = -1;
    for (int i = 0; i < externals.size() && refuted < 0; i++) {
      int literal = internalLiteral(externals.get(i));
      if (literal < 0) {
        refuted = variables.isFixedTrue(externals.get(i)) ? -1 : i;
      } else if (!marked[literal]) {
        marked[literal] = true;
        internals.add(literal);
      }
    }
    setMarks(internals, false);
    return refuted;
  }

  /**
   * Replaces the external literals by the index at which each of the internal ones first stands.
   */
  void keepIndicesOf(IntList internals, IntList externals) {
    setMarks(internals, true);
    int kept = 0;
    for (int i = 0; i < externals.size(); i++) {
      int literal = internalLiteral(externals.get(i));
      if (literal >= 0 && marked[literal]) {
        marked[literal] = false;
        externals.set(kept++, i);
      }
    }
    externals.resize(kept);
  }

  private void add(int[] externals, int from, int size) {
    reserveMarks();
    clause.resize(size);
    int[] literals = clause.array();
    byte[] values = assignment.values();
    int kept = 0;
    boolean satisfied = formula.isContradictory();
    for (int i = from; i != from + size && !satisfied; i++) {
      int literal = internalLiteral(externals[i]);
      if (literal < 0) {
        satisfied = variables.isFixedTrue(externals[i]);
      } else if (values[literal] > 0 || marked[literal ^ 1]) {
        satisfied = true;
      } else if (values[literal] == 0 && !marked[literal]) {
        marked[literal] = true;
        literals[kept++] = literal;
      }
    }
    for (int i = 0; i != kept; i++) {
      marked[literals[i]] = false;
    }
    clause.resize(kept);
    if (!satisfied) {
      if (clause.size() < size && !clause.isEmpty()) {
        formula.proof.add(clause);
      }
      attacher.expectClauses();
      formula.addGiven(clause);
    }
  }

  /** Negative if the variable is fixed and has no internal one. */
  private int internalLiteral(int externalLiteral) {
    return 2 * variables.internal(externalLiteral >> 1) + (externalLiteral & 1);
  }

  private void reactivate(int external) {
    formula.activate(external);
    formula.eliminated.restore(external, restored);
    formula.counters.count(Counter.RESTORED_VARIABLES);
  }

  private void reserveMarks() {
    if (marked.length < 2 * assignment.variableCount()) {
      marked = Arrays.copyOf(marked, Capacity.atLeast(2L * assignment.variableCount() + 16));
    }
  }

  private void setMarks(IntList literals, boolean mark) {
    for (int i = 0; i < literals.size(); i++) {
      marked[literals.get(i)] = mark;
    }
  }
}
