package org.keelsat.core.shortcuts;

import org.keelsat.core.store.Assignment;
import org.keelsat.core.store.ClauseStore;
import org.keelsat.core.store.Propagator;

/**
 * Decides all variables without learning, and takes the other value where one fails at once. It
 * leaves a model on the trail, or returns to the level where it began, with any units that it
 * found.
 */
public final class Descent {
  private static final int TICKS_PER_CLAUSE = 100;

  private final ClauseStore store;
  private final Assignment assignment;
  private final Propagator propagator;
  private final int floor;
  private final long tickLimit;

  public Descent(ClauseStore store) {

    this.store = store;
    propagator = store.propagator;
    assignment = store.assignment;
    floor = assignment.decisionLevel();
    long size = (long) store.arena.clauses().size() + assignment.variableCount();
    tickLimit = store.counters.ticks + TICKS_PER_CLAUSE * size;
  }

  /**
   * Gives all variables one sign, first to last or last to first; tells whether it found a model.
   */
  boolean inOrder(int sign, boolean forwards) {
    boolean found = decideAll(sign, forwards);
    if (!found) {
      assignment.backtrack(floor);
    }
    return found;
  }

  /** Decides these external literals first. */
  public void complete(int[] externals) {
    boolean consistent = true;
    for (int i = 0; i < externals.length && consistent; i++) {
      int variable = store.variables.internal(externals[i] >> 1);
      if (variable >= 0 && assignment.isFree(variable)) {
        consistent = decideEitherWay(2 * variable + (externals[i] & 1));
      }
    }
    if (!consistent || !decideAll(0, true)) {
      assignment.backtrack(floor);
    }
  }

  private boolean decideAll(int sign, boolean forwards) {
    int count = assignment.variableCount();
    for (int i = 0; i < count; i++) {
      int variable = forwards ? i : count - 1 - i;
      if (assignment.isFree(variable)
          && (store.counters.ticks > tickLimit
              || store.budget.isSpent()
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
      store.fix(literal ^ 1);
      return propagator.propagateUnits();
    }
    assignment.decide(literal ^ 1);
    return propagator.propagate() == Propagator.NO_CONFLICT;
  }
}
