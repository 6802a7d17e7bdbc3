package org.keelsat.core.search;

import org.keelsat.core.simplify.Pace;
import org.keelsat.core.store.Assignment;
import org.keelsat.core.store.ClauseStore;
import org.keelsat.core.store.Counter;
import org.keelsat.core.store.Counters;

/** The ways to start afresh: a change of mode, a rephase and a restart. */
final class Restarter {
  private final Assignment assignment;
  private final Counters counters;
  private final Strategies strategies;
  private final Backtracker backtracker;
  private final ModeSchedule modes;
  private boolean keepsFirstMode;

  Restarter(ClauseStore store, Strategies strategies, Backtracker backtracker, Pace pace) {
    this.strategies = strategies;
    this.backtracker = backtracker;
    assignment = store.assignment;
    counters = store.counters;
    modes = new ModeSchedule(counters, pace);
  }

  void keepFirstMode(boolean keep) {
    keepsFirstMode = keep;
  }

  /**
   * A new question starts in the first mode. In a life of easy calls, the others' rephasing would
   * only throw away values that suit the next call.
   */
  void startOver() {
    if (strategies.modeIndex() > 0) {
      strategies.enterMode(0);
      counters.count(Counter.MODE_SWITCHES);
    }
    modes.startOver();
  }

  void onRefutation(long conflicts) {
    modes.onRefutation(conflicts);
  }

  /** Changes the mode or the phases if that is due, back to a level, and tells whether it did. */
  boolean changeCourse(int floor) {
    if (keepsFirstMode ? strategies.modeIndex() > 0 : strategies.modeCount() > 1 && modes.isDue()) {
      backtracker.backtrack(floor);
      strategies.enterMode((strategies.modeIndex() + 1) % strategies.modeCount());
      modes.enter(strategies.modeIndex());
      counters.count(Counter.MODE_SWITCHES);
      return true;
    } else if (strategies.phase().shouldRephase()) {
      backtracker.backtrack(floor);
      strategies.phase().rephase();
      counters.count(Counter.REPHASES);
      return true;
    }
    return false;
  }

  void restart(int floor) {
    int level = strategies.restart().reusesTrail() ? lastReusedLevel(floor) : floor;
    counters.count(Counter.REUSED_LEVELS, level - floor);
    counters.restarts++;
    backtracker.backtrack(level);
    strategies.onRestart();
  }

  /** Keeps the decisions that would be made again at once (van der Tak, Ramos and Heule 2011). */
  private int lastReusedLevel(int floor) {
    int next = strategies.pickVariable();
    int level = floor;
    while (level < assignment.decisionLevel()
        && strategies.outranks(assignment.decision(level + 1) >> 1, next)) {
      level++;
    }
    return level;
  }
}
