package org.keelsat.core.engine;

import org.keelsat.core.store.Assignment;
import org.keelsat.core.store.ClauseStore;
import org.keelsat.core.store.Counter;
import org.keelsat.core.store.Variables;
import org.keelsat.core.util.IntList;
import org.keelsat.core.util.LiteralSet;

/**
 * Turns external literals into internal ones. It drops duplicates and what is fixed, and brings an
 * eliminated variable back, with its clauses, as soon as it is named.
 */
public final class Importer {
  private final ClauseStore store;
  private final Variables variables;
  private final Assignment assignment;

  private final LiteralSet met = new LiteralSet();

  /** Clauses on their way back, each as its size and its external literals. */
  private final IntList restored = new IntList();

  private final IntList reactivated = new IntList();

  public Importer(ClauseStore store) {
    this.store = store;
    variables = store.variables;
    assignment = store.assignment;
  }

  /** Adds a user's clauses, each as its size and its literals, at level 0. */
  public void addAll(int[] words, int from, int to) {
    met.reserve(assignment.variableCount());
    for (int at = from; at < to; at += words[at] + 1) {
      add(words, at + 1, words[at]);
    }
    addRestored();
  }

  /** Does the same for clauses whose sizes the starts give, and whose literals begin the array. */
  void addAll(int[] literals, int[] starts, int first, int last) {
    met.reserve(assignment.variableCount());
    for (int clause = first; clause < last; clause++) {
      add(literals, starts[clause] - starts[first], starts[clause + 1] - starts[clause]);
    }
    addRestored();
  }

  /** At level 0, brings back a variable, and each eliminated one that its clauses have. */
  void restore(int external) {
    reactivate(external);
    addRestored();
  }

  /**
   * Lists the distinct internal literals of assumptions, none of them eliminated. Returns the index
   * of one that is fixed to false, or -1.
   */
  int importAssumptions(IntList externals, IntList internals) {
    met.reserve(assignment.variableCount());
    met.clear();
    internals.clear();
    for (int i = 0; i < externals.size(); i++) {
      assert variables.internal(externals.get(i) >> 1) != Variables.ELIMINATED;
      int literal = variables.internalLiteral(externals.get(i));
      if (literal < 0 && !variables.isFixedTrue(externals.get(i))) {
        return i;
      } else if (literal >= 0 && !met.contains(literal)) {
        met.add(literal);
        internals.add(literal);
      }
    }
    return -1;
  }

  /** Lists a derived clause's internal literals, unless it holds or has an eliminated variable. */
  boolean importLearned(int[] externals, int from, int size, IntList internals) {
    internals.clear();
    for (int i = from; i < from + size; i++) {
      int literal = variables.internalLiteral(externals[i]);
      if (literal >= 0) {
        internals.add(literal);
      } else if (variables.internal(externals[i] >> 1) == Variables.ELIMINATED
          || variables.isFixedTrue(externals[i])) {
        return false;
      }
    }
    return true;
  }

  /**
   * Replaces the external literals by the index at which each of the internal ones first stands.
   */
  void keepIndicesOf(IntList internals, IntList externals) {
    met.clear();
    for (int i = 0; i < internals.size(); i++) {
      met.add(internals.get(i));
    }
    int kept = 0;
    for (int i = 0; i < externals.size(); i++) {
      int literal = variables.internalLiteral(externals.get(i));
      if (literal >= 0 && met.contains(literal)) {
        met.remove(literal);
        externals.set(kept++, i);
      }
    }
    externals.resize(kept);
  }

  /** Adding these clauses may bring back more variables, whose clauses join the list. */
  private void addRestored() {
    for (int at = 0; at < restored.size(); at += restored.get(at) + 1) {
      add(restored.array(), at + 1, restored.get(at));
    }
    restored.clear();
    if (!reactivated.isEmpty()) {
      // The next model then differs from the last only where the new clauses demand it.
      store.eliminated.evaluateRestored(reactivated, this::wasTrue, this::save);
      reactivated.clear();
    }
  }

  private boolean wasTrue(int external) {
    int variable = variables.internal(external);
    if (variable < 0) {
      return variable == Variables.FIXED && variables.isFixedTrue(2 * external);
    }
    return assignment.isFree(variable)
        ? assignment.savedValue(variable)
        : assignment.value(2 * variable) > 0;
  }

  private void save(int externalLiteral) {
    assignment.setSavedValue(variables.internal(externalLiteral >> 1), (externalLiteral & 1) == 0);
  }

  private void add(int[] externals, int from, int size) {
    met.clear();
    int draft = store.arena.draft(size);
    int kept = 0;
    for (int i = from; i < from + size; i++) {
      int literal = variables.internalLiteral(externals[i]);
      if (literal < 0 && variables.internal(externals[i] >> 1) == Variables.ELIMINATED) {
        reactivate(externals[i] >> 1);
        literal = variables.internalLiteral(externals[i]);
      }
      int value = literal >= 0 ? assignment.value(literal) : fixedValue(externals[i]);
      if (value == 0 && !met.hasVariableOf(literal)) {
        met.add(literal);
        store.arena.write(draft, kept++, literal);
      } else if (value > 0 || (value == 0 && met.contains(literal ^ 1))) {
        return;
      }
    }
    if (!store.isContradictory()) {
      store.addDraft(draft, kept, kept < size);
    }
  }

  private int fixedValue(int externalLiteral) {
    return variables.isFixedTrue(externalLiteral) ? 1 : -1;
  }

  private void reactivate(int external) {
    store.activate(external);
    met.reserve(assignment.variableCount());
    store.eliminated.restore(external, restored);
    reactivated.add(external);
    store.counters.count(Counter.RESTORED_VARIABLES);
  }
}
