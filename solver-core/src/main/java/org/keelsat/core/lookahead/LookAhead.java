package org.keelsat.core.lookahead;

import org.jspecify.annotations.Nullable;
import org.keelsat.core.search.Controls;
import org.keelsat.core.search.Decider;
import org.keelsat.core.shortcuts.Descent;
import org.keelsat.core.simplify.Pace;
import org.keelsat.core.store.ClauseStore;
import org.keelsat.core.store.Counter;
import org.keelsat.core.store.Counters;

/**
 * Decides whether the look-ahead search applies, and how long its turns are: long while the part of
 * its tree that it has closed promises an end, and short otherwise.
 */
public final class LookAhead implements Decider {
  private static final int FIRST_CONFLICT = 1500;
  private static final int CONFLICTS_BETWEEN_TURNS = 500;
  private static final double PROMISING_SHARE = 6;
  private static final double HOPELESS_SHARE = 0.05;

  /** A tree that would take more ticks than this, some minutes, is hopeless. */
  private static final double PROMISING_TICKS = 5e9;

  private final ClauseStore store;
  private final Counters counters;
  private final Controls controls;
  private final Pace pace;
  private @Nullable Tree tree;
  private long nextTurn;
  private long searchTicksAtTurn;
  private long spent;
  private boolean assuming;

  /** External literals that satisfy the clauses of the first turn, until they have been tried. */
  private int @Nullable [] likelyModel;

  public LookAhead(ClauseStore store, Controls controls, Pace pace) {
    this.controls = controls;
    this.store = store;
    this.pace = pace;
    counters = store.counters;
    nextTurn = pace.of(FIRST_CONFLICT);
  }

  @Override
  public void onCall(int assumptions, boolean shortcutsAllowed) {
    assuming = assumptions > 0;
  }

  @Override
  public boolean takesTurn() {
    if (assuming || counters.conflicts < nextTurn) {
      return false;
    }
    controls.backtrack(0);
    if (store.propagator.propagateUnits()) {
      likelyModel = search();
    }
    return true;
  }

  @Override
  public Move decide() {
    if (assuming || likelyModel == null) {
      return Move.PASS;
    }
    int[] model = likelyModel;
    likelyModel = null;
    controls.backtrack(0);
    if (store.propagator.propagateUnits()) {
      new Descent(store).complete(model);
    }
    return Move.MOVED;
  }

  /** Searches on for one turn. It may derive the empty clause, or return a likely model. */
  private int @Nullable [] search() {
    if (tree == null) {
      TernaryFormula copy = TernaryFormula.copyOf(store);
      if (copy == null) {
        nextTurn = Long.MAX_VALUE;
        return null;
      }
      tree = new Tree(store, copy);
    }
    long searchTicks = counters.searchTicks();
    boolean promising = spent > 0 && spent < PROMISING_TICKS * tree.closedFraction();
    double share = promising ? PROMISING_SHARE : spent == 0 ? 1 : HOPELESS_SHARE;
    long start = counters.ticks;
    long limit = start + (long) (share * (double) (searchTicks - searchTicksAtTurn));
    while (!tree.isFinished() && counters.ticks <= limit && !store.budget.isSpent()) {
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
