package org.keelsat.core.search;

import java.util.Arrays;
import org.keelsat.core.store.Assignment;
import org.keelsat.core.store.ClauseStore;
import org.keelsat.core.store.Propagator;
import org.keelsat.core.util.IntList;
import org.keelsat.spi.Renumbering;

/** The assumptions of the current call. The one at index {@code i} owns level {@code i + 1}. */
final class Assumptions {
  private final ClauseStore store;
  private final Assignment assignment;
  private final AssumptionTracer tracer;
  private final IntList literals = new IntList();
  private final IntList failed = new IntList();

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

  /** Returns the assumptions that the last call found to contradict the formula. */
  IntList failed() {
    return failed;
  }

  /** Returns how many assumptions the next call's begin with too. */
  int sharedWith(IntList next) {
    int mismatch = Arrays.mismatch(literals.array(), 0, size(), next.array(), 0, next.size());
    return mismatch < 0 ? size() : mismatch;
  }

  void replace(IntList next) {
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
