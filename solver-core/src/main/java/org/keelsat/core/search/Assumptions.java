package org.keelsat.core.search;

import org.keelsat.core.store.Assignment;
import org.keelsat.core.store.ClauseStore;
import org.keelsat.core.store.Propagator;
import org.keelsat.core.store.Reasons;
import org.keelsat.core.util.IntList;
import org.keelsat.spi.Renumbering;

/** The assumptions of the current call. The one at index {@code i} owns level {@code i + 1}. */
final class Assumptions {
  private final ClauseStore store;
  private final Assignment assignment;
  private final Reasons reasons;
  private final IntList literals = new IntList();
  private final IntList failed = new IntList();
  private final IntList traced = new IntList();
  private boolean[] seen = {};

  Assumptions(ClauseStore store) {
    this.store = store;
    assignment = store.assignment;
    reasons = store.reasons;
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

  /** Takes the next call's assumptions, and returns how many levels of the trail fit them. */
  int replace(IntList next) {
    int shared = 0;
    while (shared < Math.min(size(), next.size()) && literals.get(shared) == next.get(shared)) {
      shared++;
    }
    boolean same = shared == size() && shared == next.size();
    literals.clear();
    literals.addAll(next.array(), 0, next.size());
    failed.clear();
    return same ? assignment.decisionLevel() : Math.min(shared, assignment.decisionLevel());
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
      traceFailure(literal);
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

  /** Follows reasons back from a false assumption. Every decision so far is an assumption. */
  private void traceFailure(int literal) {
    if (seen.length < assignment.variableCount()) {
      seen = new boolean[2 * assignment.variableCount()];
    }
    failed.add(literal);
    trace(literal);
    for (int next = 0; next < traced.size(); next++) {
      int falsified = traced.get(next);
      if (reasons.exists(falsified >> 1)) {
        int reason = reasons.of(falsified >> 1);
        for (int index = 0; index < reasons.size(reason); index++) {
          trace(reasons.literal(reason, index));
        }
      } else {
        assert literals.get(assignment.level(falsified >> 1) - 1) == (falsified ^ 1);
        failed.add(falsified ^ 1);
      }
    }
    store.counters.ticks += traced.size();
    while (!traced.isEmpty()) {
      seen[traced.pop() >> 1] = false;
    }
  }

  private void trace(int literal) {
    if (!seen[literal >> 1] && assignment.level(literal >> 1) > 0) {
      seen[literal >> 1] = true;
      traced.add(literal);
    }
  }
}
