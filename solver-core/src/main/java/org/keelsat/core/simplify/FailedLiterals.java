package org.keelsat.core.simplify;

import org.keelsat.core.store.Assignment;
import org.keelsat.core.store.Counter;
import org.keelsat.core.store.Formula;
import org.keelsat.core.store.Propagator;
import org.keelsat.core.store.Watches;
import org.keelsat.core.util.ListPool;

/**
 * Propagates the roots of the binary implication graph through all clauses, and fixes the negation
 * of those that fail. Whatever else could fail that way is implied by a root.
 */
final class FailedLiterals {
  private final Formula formula;
  private final Assignment assignment;
  private final Propagator propagator;
  private final Trace trace;

  FailedLiterals(Formula formula, Propagator propagator) {
    this.formula = formula;
    this.propagator = propagator;
    assignment = formula.assignment;
    trace = new Trace(formula);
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
    ListPool watches = formula.watches.lists();
    formula.counters.ticks++;
    for (int at = watches.start(literal); at < watches.end(literal); at += 2) {
      if (watches.at(at + 1) == Watches.BINARY && assignment.value(watches.at(at)) == 0) {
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
      formula.fix(failed ^ 1);
      formula.counters.count(Counter.FAILED_LITERALS);
      propagator.propagateUnits();
    }
  }
}
