package org.keelsat.core.search;

import org.jspecify.annotations.Nullable;
import org.keelsat.core.store.Assignment;

/** Backtracks as the search does: saving the values, and telling the strategies. */
final class Backtracker {
  private final Assignment assignment;
  private final Strategies strategies;
  private final Slice undone = new Slice();
  private @Nullable HintSearch hints;

  Backtracker(Assignment assignment, Strategies strategies) {
    this.assignment = assignment;
    this.strategies = strategies;
  }

  void tell(HintSearch newHints) {
    hints = newHints;
  }

  void backtrack(int level) {
    if (level < assignment.decisionLevel()) {
      strategies.announceNewVariables();
      if (hints != null) {
        hints.onBacktrack(level);
      }
      int count = assignment.backtrackAndSave(level);
      strategies.onBacktrack(undone.of(assignment.trail(), assignment.size(), count));
    }
  }
}
