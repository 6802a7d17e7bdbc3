package org.keelsat.core.search;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.keelsat.core.store.Assignment;
import org.keelsat.core.store.ClauseStore;
import org.keelsat.core.store.Propagator;
import org.keelsat.core.util.IntList;
import org.keelsat.spi.Renumbering;

/**
 * The assumptions of the current call. The one at index {@code i} owns level {@code i + 1}.
 *
 * <p>The call's own clause takes one more level, where any of its literals that is not false is
 * assumed (Froleyks and Biere 2021). It is never a reason, so nothing that is learned rests on it.
 */
final class Assumptions {
  private final ClauseStore store;
  private final Assignment assignment;
  private final AssumptionTracer tracer;
  private final IntList literals = new IntList();
  private final IntList failed = new IntList();

  /** In external literals. */
  private @Nullable IntList clause;

  Assumptions(ClauseStore store) {
    this.store = store;
    assignment = store.assignment;
    tracer = new AssumptionTracer(store);
  }

  IntList literals() {
    return literals;
  }

  int size() {
    return literals.size();
  }

  int levels() {
    return clause == null ? size() : size() + 1;
  }

  boolean hasClause(@Nullable IntList other) {
    return clause == null ? other == null : other != null && clause.hasElementsOf(other);
  }

  void listClause(IntList externals) {
    if (clause != null) {
      externals.addAll(clause);
    }
  }

  /** Returns the assumptions that the last call found to contradict the formula. */
  IntList failed() {
    return failed;
  }

  /** Returns how many assumptions the next call's begin with too. */
  int sharedWith(IntList next) {
    int mismatch = Arrays.mismatch(literals.array(), 0, size(), next.array(), 0, next.size());
    return mismatch < 0 ? size() : mismatch;
  }

  void replace(IntList next, @Nullable IntList nextClause) {
    clause = nextClause;
    literals.clear();
    literals.addAll(next.array(), 0, next.size());
    failed.clear();
  }

  void renumber(Renumbering renumbering) {
    for (int i = 0; i < size(); i++) {
      literals.set(i, 2 * renumbering.newVariable(literals.get(i) >> 1) + (literals.get(i) & 1));
    }
  }

  /** Opens the level of the next assumption, or finds it false and returns false. */
  boolean assumeNext() {
    if (clause != null && assignment.decisionLevel() == size()) {
      return assumeOneOf(clause);
    }
    int literal = literals.get(assignment.decisionLevel());
    int value = assignment.value(literal);
    if (value == 0) {
      assignment.decide(literal);
    } else if (value > 0) {
      assignment.openLevel();
    } else {
      failed.add(literal);
      tracer.add(literal);
      tracer.trace(failed);
    }
    return value >= 0;
  }

  /** A literal that was true last time is the least likely to fail. */
  private boolean assumeOneOf(IntList externals) {
    store.counters.ticks += externals.size() >> 2;
    int choice = -1;
    for (int i = 0; i < externals.size(); i++) {
      int literal = store.variables.internalLiteral(externals.get(i));
      if (literal < 0
          ? store.variables.isFixedTrue(externals.get(i))
          : assignment.value(literal) > 0) {
        assignment.openLevel();
        return true;
      } else if (literal >= 0
          && assignment.value(literal) == 0
          && (choice < 0 || wasTrue(literal))) {
        choice = literal;
      }
    }
    if (choice >= 0) {
      assignment.decide(choice);
      return true;
    }
    for (int i = 0; i < externals.size(); i++) {
      if (store.variables.internalLiteral(externals.get(i)) >= 0) {
        tracer.add(store.variables.internalLiteral(externals.get(i)));
      }
    }
    tracer.trace(failed);
    return false;
  }

  private boolean wasTrue(int literal) {
    return assignment.savedValue(literal >> 1) == ((literal & 1) == 0);
  }

  /** Assumes the literals of a model that are free by their turn, and drops the others. */
  void extend(IntList model) {
    int kept = 0;
    propagateWithinModel();
    for (int i = 0; i < model.size(); i++) {
      int literal = model.get(i);
      if (assignment.value(literal) == 0) {
        model.set(kept++, literal);
        literals.add(literal);
        assignment.decide(literal);
        propagateWithinModel();
      }
    }
    model.resize(kept);
  }

  private void propagateWithinModel() {
    int conflict = store.propagator.propagate();
    assert conflict == Propagator.NO_CONFLICT : "a model satisfies every clause";
  }
}
