package org.keelsat.core.lookahead;

import org.jspecify.annotations.Nullable;
import org.keelsat.core.simplify.Pace;
import org.keelsat.core.store.Counter;
import org.keelsat.core.store.Counters;
import org.keelsat.core.store.Formula;

/**
 * Decides whether the look-ahead search applies, and how long its turns are: long while the part of
 * its tree that it has closed promises an end, and short otherwise.
 */
public final class LookAhead {
  private static final int FIRST_CONFLICT = 1500;
  private static final int CONFLICTS_BETWEEN_TURNS = 500;
  private static final double PROMISING_SHARE = 6;
  private static final double HOPELESS_SHARE = 0.05;

  /** A tree that would take more ticks than this, some minutes, is hopeless. */
  private static final double PROMISING_TICKS = 5e9;

  private final Formula formula;
  private final Counters counters;
  private final Pace pace;
  private @Nullable Tree tree;
  private long nextTurn;
  private long searchTicksAtTurn;
  private long spent;

  public LookAhead(Formula formula, Pace pace) {
    this.formula = formula;
    this.pace = pace;
    counters = formula.counters;
    nextTurn = pace.of(FIRST_CONFLICT);
  }

  public boolean isDue() {
    return counters.conflicts >= nextTurn;
  }

  /**
   * Takes a turn, at level 0. It may derive the empty clause, or return a likely model as external
   * literals: one of the clauses that were there at the first turn.
   */
  public int @Nullable [] takeTurn() {
    if (tree == null) {
      TernaryFormula copy = TernaryFormula.copyOf(formula);
      if (copy == null) {
        nextTurn = Long.MAX_VALUE;
        return null;
      }
      tree = new Tree(formula, copy);
    }
    long searchTicks = counters.searchTicks();
    boolean promising = spent > 0 && spent < PROMISING_TICKS * tree.closedFraction();
    double share = promising ? PROMISING_SHARE : spent == 0 ? 1 : HOPELESS_SHARE;
    long start = counters.ticks;
    long limit = start + (long) (share * (double) (searchTicks - searchTicksAtTurn));
    while (!tree.isFinished() && counters.ticks <= limit && !formula.budget.isSpent()) {
      tree.step();
      counters.count(Counter.LOOK_AHEAD_NODES);
    }
    spent += counters.ticks - start;
    counters.simplificationTicks += counters.ticks - start;
    searchTicksAtTurn = searchTicks;
    nextTurn = counters.conflicts + pace.of(CONFLICTS_BETWEEN_TURNS);
    if (!tree.isFinished()) {
      return null;
    }
    int[] model = tree.model();
    tree = null;
    nextTurn = Long.MAX_VALUE;
    return model;
  }
}
