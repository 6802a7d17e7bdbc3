package org.keelsat.core.search;

import org.keelsat.core.store.Assignment;
import org.keelsat.core.store.Counter;
import org.keelsat.core.store.Formula;
import org.keelsat.core.store.Propagator;

/**
 * Tries to find a model without learning: decides all variables one way, first to last or last to
 * first. Many encodings fall to that, and the search would lose it at its first conflict.
 */
final class LuckyPhases {
  private static final int TICKS_PER_CLAUSE = 100;

  private final Formula formula;
  private final Assignment assignment;
  private final Propagator propagator;
  private final long tickLimit;

  LuckyPhases(Formula formula, Propagator propagator) {
    this.formula = formula;
    this.propagator = propagator;
    assignment = formula.assignment;
    long size = (long) formula.arena.clauses().size() + assignment.variableCount();
    tickLimit = formula.counters.ticks + TICKS_PER_CLAUSE * size;
  }

  /** From level 0, leaves a model on the trail, or returns to level 0 with any units it found. */
  void attempt() {
    for (int kind = 0; kind < 4 && propagator.propagateUnits(); kind++) {
      if (decideAll(kind & 1, kind < 2)) {
        formula.counters.count(Counter.LUCKY_MODELS);
        return;
      }
      assignment.backtrack(0);
    }
  }

  /** Does the same, but decides these external literals first. */
  void complete(int[] externals) {
    boolean consistent = true;
    for (int i = 0; i < externals.length && consistent; i++) {
      int variable = formula.variables.internal(externals[i] >> 1);
      if (variable >= 0 && assignment.isFree(variable)) {
        consistent = decideEitherWay(2 * variable + (externals[i] & 1));
      }
    }
    if (!consistent || !decideAll(0, true)) {
      assignment.backtrack(0);
    }
  }

  private boolean decideAll(int sign, boolean forwards) {
    int count = assignment.variableCount();
    for (int i = 0; i < count; i++) {
      int variable = forwards ? i : count - 1 - i;
      if (assignment.isFree(variable)
          && (formula.counters.ticks > tickLimit
              || formula.budget.isSpent()
              || !decideEitherWay(2 * variable + sign))) {
        return false;
      }
    }
    return true;
  }

  private boolean decideEitherWay(int literal) {
    int level = assignment.decisionLevel();
    assignment.decide(literal);
    if (propagator.propagate() == Propagator.NO_CONFLICT) {
      return true;
    }
    assignment.backtrack(level);
    if (level == 0) {
      formula.fix(literal ^ 1);
      return propagator.propagateUnits();
    }
    assignment.decide(literal ^ 1);
    return propagator.propagate() == Propagator.NO_CONFLICT;
  }
}
