package org.keelsat.core.lookahead;

import org.jspecify.annotations.Nullable;
import org.keelsat.core.search.Call;
import org.keelsat.core.search.Controls;
import org.keelsat.core.search.Decider;
import org.keelsat.core.shortcuts.Descent;
import org.keelsat.core.simplify.Pace;
import org.keelsat.core.store.ClauseStore;
import org.keelsat.core.store.Counter;
import org.keelsat.core.store.Counters;
import org.keelsat.core.store.Propagator;
import org.keelsat.core.util.IntList;
import org.keelsat.internal.Tunable;

/**
 * Decides whether the look-ahead search applies, and how long its turns are: long while the part of
 * its tree that it has closed promises an end, and short otherwise.
 *
 * <p>Each question gets a tree of its own. A question ends with an answer or with other
 * assumptions, so it may span calls that their limits cut short.
 */
public final class LookAhead implements Decider {
  private static final double HOPELESS_SHARE = 0.05;

  /** A tree that would take more ticks than this, some minutes, is hopeless. */
  private static final double PROMISING_TICKS = 5e9;

  /**
   * A head start also ends after so many ticks for each of its conflicts. Ticks alone can bring
   * elimination forward, and the copy would then lack the long clauses that it makes.
   */
  private static final int TICKS_PER_CONFLICT = 1300;

  private final ClauseStore store;
  private final Counters counters;
  private final Controls controls;
  private final Pace pace;
  private @Nullable Tree tree;
  private int assumptions;
  private boolean resting;

  /** The conflicts that a question gets before its first turn. */
  private long headStart;

  private long nextTurn;
  private long firstTurnTicks;
  private long searchTicksAtTurn;

  /** The ticks of this question's tree. */
  private long spent;

  /** External literals that satisfy the clauses of the first turn, until they have been tried. */
  private int @Nullable [] likelyModel;

  public LookAhead(ClauseStore store, Controls controls, Pace pace) {
    this.controls = controls;
    this.store = store;
    this.pace = pace;
    counters = store.counters;
    headStart = pace.of(Tunable.LOOK_AHEAD_DELAY);
  }

  @Override
  public void onCall(Call call) {
    assumptions = call.levels();
    resting = call.steered();
    if (!call.resumed()) {
      // A tree that the other search has beaten was wasted, so the next one starts later.
      headStart *= tree == null ? 1 : 2;
      tree = null;
      likelyModel = null;
      spent = 0;
      searchTicksAtTurn = counters.searchTicks();
      nextTurn = counters.conflicts + headStart;
      boolean small = store.assignment.variableCount() <= TernaryFormula.MAX_VARIABLES;
      firstTurnTicks = small ? counters.ticks + TICKS_PER_CONFLICT * headStart : Long.MAX_VALUE;
    }
  }

  @Override
  public boolean takesTurn() {
    if (resting || (counters.conflicts < nextTurn && counters.ticks < firstTurnTicks)) {
      return false;
    }
    firstTurnTicks = Long.MAX_VALUE;
    returnToAssumptions();
    if (tree == null) {
      TernaryFormula copy = TernaryFormula.copyOf(store);
      tree = copy == null ? null : new Tree(store, copy);
    }
    nextTurn = Long.MAX_VALUE;
    if (tree != null) {
      search(tree);
    }
    return true;
  }

  @Override
  public Move decide() {
    if (resting || likelyModel == null) {
      return Move.PASS;
    }
    int[] model = likelyModel;
    likelyModel = null;
    returnToAssumptions();
    new Descent(store).complete(model);
    return Move.MOVED;
  }

  private void returnToAssumptions() {
    controls.backtrack(assumptions);
    int conflict = store.propagator.propagate();
    assert conflict == Propagator.NO_CONFLICT : "the longer trail had none";
  }

  private void search(Tree open) {
    long searchTicks = counters.searchTicks();
    boolean promising = spent > 0 && spent < PROMISING_TICKS * open.closedFraction();
    double share =
        promising ? pace.value(Tunable.LOOK_AHEAD_EFFORT) : spent == 0 ? 1 : HOPELESS_SHARE;
    long start = counters.ticks;
    long limit = start + (long) (share * (double) (searchTicks - searchTicksAtTurn));
    while (!open.isFinished() && counters.ticks <= limit && !store.budget.isSpent()) {
      open.step();
      counters.count(Counter.LOOK_AHEAD_NODES);
    }
    spent += counters.ticks - start;
    counters.simplificationTicks += counters.ticks - start;
    searchTicksAtTurn = searchTicks;
    if (!open.isFinished()) {
      nextTurn = counters.conflicts + pace.of(Tunable.LOOK_AHEAD_INTERVAL);
      return;
    }
    tree = null;
    headStart = pace.of(Tunable.LOOK_AHEAD_DELAY);
    if (open.isRefuted()) {
      ruleOut(open.premises());
    } else {
      likelyModel = open.model();
    }
  }

  /** No premise has been eliminated, but one from the call's own clause may have been fixed. */
  private void ruleOut(IntList premises) {
    IntList clause = new IntList();
    for (int i = 0; i < premises.size(); i++) {
      int literal = store.variables.internalLiteral(premises.get(i) ^ 1);
      if (literal >= 0) {
        clause.add(literal);
      } else if (!store.variables.isFixedTrue(premises.get(i))) {
        return;
      }
    }
    controls.learn(clause, clause.size());
  }
}
