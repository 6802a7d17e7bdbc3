package org.keelsat.core.simplify;

import org.keelsat.core.store.Assignment;
import org.keelsat.core.store.ClauseStore;
import org.keelsat.core.store.Counter;
import org.keelsat.core.store.Propagator;
import org.keelsat.core.store.Watches;

/**
 * Propagates the roots of the binary implication graph through all clauses, and fixes the negation
 * of those that fail. Whatever else could fail that way is implied by a root.
 */
final class FailedLiterals {
  private final ClauseStore store;
  private final Assignment assignment;
  private final Propagator propagator;
  private final Trace trace;

  FailedLiterals(ClauseStore store) {
    this.store = store;
    propagator = store.propagator;
    assignment = store.assignment;
    trace = new Trace(store);
  }

  /** Goes once round the literals from the cursor, and returns where the next run should start. */
  int run(int cursor, Allowance allowance) {
    int literals = 2 * assignment.variableCount();
    int tried = 0;
    for (; tried < literals && !allowance.isSpent(); tried++) {
      int literal = (cursor + tried) % literals;
      if (assignment.value(literal) == 0 && !inBinary(literal) && inBinary(literal ^ 1)) {
        probe(literal, allowance);
      }
    }
    return literals == 0 ? 0 : (cursor + tried) % literals;
  }

  private boolean inBinary(int literal) {
    store.counters.ticks++;
    for (int watch = 0; watch < store.watches.count(literal); watch++) {
      int other = store.watches.partner(literal, watch);
      if (other != Watches.NO_PARTNER && assignment.value(other) == 0) {
        return true;
      }
    }
    return false;
  }

  private void probe(int literal, Allowance allowance) {
    while (assignment.value(literal) == 0 && !allowance.isSpent()) {
      assignment.decide(literal);
      int conflict = propagator.propagate();
      if (conflict == Propagator.NO_CONFLICT) {
        assignment.backtrack(0);
        return;
      }
      int failed = trace.firstImplicationPoint(conflict);
      assignment.backtrack(0);
      store.fix(failed ^ 1);
      store.counters.count(Counter.FAILED_LITERALS);
      propagator.propagateUnits();
    }
  }
}
