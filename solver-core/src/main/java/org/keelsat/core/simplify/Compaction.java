package org.keelsat.core.simplify;

import org.keelsat.core.store.Assignment;
import org.keelsat.core.store.Attacher;
import org.keelsat.core.store.ClauseStore;
import org.keelsat.core.store.Counter;
import org.keelsat.core.util.IntList;
import org.keelsat.spi.Renumbering;

/** Drops the variables that are fixed or eliminated, so that the rest share fewer cache lines. */
final class Compaction implements Renumbering {
  private static final int CLEANING_PASSES = 3;

  private final ClauseStore store;
  private final Assignment assignment;
  private final Attacher attacher;
  private int[] newVariables = {};

  Compaction(ClauseStore store) {
    this.store = store;
    attacher = store.attacher;
    assignment = store.assignment;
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
    store.renumber(newVariables, count);
    store.counters.count(Counter.COMPACTIONS);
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
    IntList clauses = store.arena.clauses();
    for (int pass = 0; pass < CLEANING_PASSES; pass++) {
      int assigned = assignment.size();
      for (int i = 0; i < clauses.size(); i++) {
        if (store.budget.isSpent()) {
          return false;
        }
        store.counters.ticks++;
        if (!store.arena.isGarbage(clauses.get(i))) {
          attacher.clean(clauses.get(i));
        }
      }
      if (assignment.size() == assigned) {
        return !store.isContradictory();
      }
    }
    return false;
  }
}
