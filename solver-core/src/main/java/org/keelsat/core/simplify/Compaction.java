package org.keelsat.core.simplify;

import org.keelsat.core.store.Arena;
import org.keelsat.core.store.Assignment;
import org.keelsat.core.store.Attacher;
import org.keelsat.core.store.Counter;
import org.keelsat.core.store.Formula;
import org.keelsat.core.util.Capacity;
import org.keelsat.core.util.IntList;
import org.keelsat.spi.Renumbering;

/** Drops the variables that are fixed or eliminated, so that the rest share fewer cache lines. */
final class Compaction implements Renumbering {
  private static final int CLEANING_PASSES = 3;

  private final Formula formula;
  private final Assignment assignment;
  private final Attacher attacher;
  private int[] newVariables = {};

  Compaction(Formula formula, Attacher attacher) {
    this.formula = formula;
    this.attacher = attacher;
    assignment = formula.assignment;
  }

  /** At level 0, tells whether a tenth of the variables would go. */
  boolean pays() {
    return assignment.size() > 0 && 10L * assignment.size() >= assignment.variableCount();
  }

  /**
   * Renumbers detached clauses, and tells whether it did. The running call's assumptions stay even
   * if fixed, because each owns a level.
   */
  boolean run(IntList assumptions) {
    if (!cleanClauses()) {
      return false;
    }
    newVariables = new int[assignment.variableCount()];
    for (int i = 0; i < assumptions.size(); i++) {
      newVariables[assumptions.get(i) >> 1] = 1;
    }
    int count = 0;
    for (int old = 0; old < newVariables.length; old++) {
      newVariables[old] = assignment.isFree(old) || newVariables[old] == 1 ? count++ : -1;
    }
    formula.renumber(newVariables, count);
    formula.counters.count(Counter.COMPACTIONS);
    return true;
  }

  @Override
  public int oldCount() {
    return newVariables.length;
  }

  @Override
  public int newVariable(int oldVariable) {
    return newVariables[oldVariable];
  }

  /** Tells whether no clause has an assigned variable now. Cleaning may itself find units. */
  private boolean cleanClauses() {
    IntList clauses = formula.arena.clauses();
    for (int pass = 0; pass < CLEANING_PASSES; pass++) {
      int assigned = assignment.size();
      for (int i = 0; i < clauses.size(); i += Capacity.STRIDE) {
        if (formula.budget.isSpent()) {
          return false;
        }
        clean(i, Math.min(clauses.size(), i + Capacity.STRIDE));
      }
      if (assignment.size() == assigned) {
        return !formula.isContradictory();
      }
    }
    return false;
  }

  private void clean(int from, int to) {
    Arena arena = formula.arena;
    formula.counters.ticks += to - from;
    for (int i = from; i != to; i++) {
      int clause = arena.clauses().get(i);
      if (!arena.isGarbage(clause)) {
        attacher.clean(clause);
      }
    }
  }
}
