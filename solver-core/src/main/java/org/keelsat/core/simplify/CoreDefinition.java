package org.keelsat.core.simplify;

import org.keelsat.Status;
import org.keelsat.core.store.ClauseStore;
import org.keelsat.core.util.IntList;

/**
 * Finds a definition of any shape (Fleury and Biere 2021): some of a variable's clauses that are
 * unsatisfiable without it force its value, whatever the other variables are.
 */
final class CoreDefinition {
  private static final int MOST_CLAUSES = 64;
  private static final int MOST_TICKS = 10_000;

  private final ClauseStore store;
  private final Excerpt excerpt;

  /** The clause with index i, counting the positive ones first, has the selector 2i. */
  private final IntList selectors = new IntList();

  CoreDefinition(ClauseStore store) {
    this.store = store;
    excerpt = new Excerpt(store);
  }

  /**
   * Lists the indices of defining clauses, ascending and the positive ones first, if it finds any.
   */
  boolean find(int variable, IntList positive, IntList negative, IntList core) {
    int count = positive.size() + negative.size();
    if (count > MOST_CLAUSES) {
      return false;
    }
    excerpt.clear();
    selectors.clear();
    for (int i = 0; i < count; i++) {
      selectors.add(excerpt.newPrivateVariable());
    }
    for (int i = 0; i < count; i++) {
      int clause = i < positive.size() ? positive.get(i) : negative.get(i - positive.size());
      IntList literals = excerpt.translate(clause, variable);
      literals.add(selectors.get(i) ^ 1);
      excerpt.solver.add(literals);
    }
    Allowance allowance = new Allowance(store, MOST_TICKS);
    if (!shrinkToCore(allowance, core)) {
      return false;
    }
    // A core comes last assumption first, and in that order a second one is often smaller.
    shrinkToCore(allowance, core);
    core.sortDistinct();
    for (int i = 0; i < core.size(); i++) {
      core.set(i, core.get(i) >> 1);
    }
    return true;
  }

  private boolean shrinkToCore(Allowance allowance, IntList core) {
    if (excerpt.solver.solve(selectors, allowance) != Status.UNSATISFIABLE) {
      return false;
    }
    excerpt.solver.listCore(core);
    selectors.clear();
    selectors.addAll(core.array(), 0, core.size());
    return true;
  }
}
