package org.keelsat.core.search;

import java.util.function.IntConsumer;
import org.keelsat.core.store.Assignment;
import org.keelsat.core.util.Slice;

/** Backtracks as the search does: saving the values, and telling all who follow the trail. */
final class Backtracker {
  private final Assignment assignment;
  private final Strategies strategies;
  private final IntConsumer beforeStep;
  private final Slice undone = new Slice();

  /** The consumer gets the level that a step goes back to, while the trail still stands. */
  Backtracker(Assignment assignment, Strategies strategies, IntConsumer beforeStep) {
    this.assignment = assignment;
    this.strategies = strategies;
    this.beforeStep = beforeStep;
  }

  void backtrack(int level) {
    if (level < assignment.decisionLevel()) {
      strategies.announceNewVariables();
      beforeStep.accept(level);
      int count = assignment.backtrackAndSave(level);
      // Levels of assumptions can be empty, even when no variable is left.
      if (count > 0) {
        strategies.onBacktrack(undone.of(assignment.trail(), assignment.size(), count));
      }
    }
  }
}
