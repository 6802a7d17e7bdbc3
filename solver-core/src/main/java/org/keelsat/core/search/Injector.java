package org.keelsat.core.search;

import org.keelsat.core.store.Assignment;
import org.keelsat.core.store.ClauseStore;
import org.keelsat.core.util.IntList;

/** Adds a clause in the middle of a search, stepping back no further than it must. */
final class Injector {
  private final ClauseStore store;
  private final Assignment assignment;

  private final Backtracker backtracker;

  Injector(ClauseStore store, Backtracker backtracker) {
    this.store = store;

    this.backtracker = backtracker;
    assignment = store.assignment;
  }

  /** The glue of a clause that is never forgotten. */
  static final int FOR_GOOD = -1;

  /** Learns distinct literals that follow from the proof so far, and uses the list up. */
  void inject(IntList clause, int glue) {
    if (store.isContradictory() || !dropFixed(clause)) {
      return;
    } else if (clause.isEmpty()) {
      store.contradict();
      return;
    } else if (clause.size() == 1) {
      backtracker.backtrack(0);
      store.fix(clause.get(0));
      return;
    }
    orderWatches(clause, assignment);
    int first = clause.get(0);
    int level = rank(clause.get(1), assignment);
    boolean waits =
        level == Integer.MAX_VALUE
            || (assignment.value(first) > 0 && assignment.level(first >> 1) <= level);
    boolean implies = !waits && rank(first, assignment) != level;
    if (!waits) {
      backtracker.backtrack(implies ? level : level - 1);
    }
    int reason =
        glue == FOR_GOOD
            ? store.require(clause)
            : store.learn(clause, Math.min(glue, clause.size() - 1));
    if (implies) {
      store.propagator.imply(first, reason);
    }
  }

  /** Drops the literals that are false for good. Returns false if one is true for good. */
  private boolean dropFixed(IntList clause) {
    int kept = 0;
    for (int i = 0; i < clause.size(); i++) {
      int literal = clause.get(i);
      if (assignment.value(literal) == 0 || assignment.level(literal >> 1) > 0) {
        clause.set(kept++, literal);
      } else if (assignment.value(literal) > 0) {
        return false;
      }
    }
    clause.resize(kept);
    return true;
  }

  /** Moves the two literals that are best to watch to the front, the better one first. */
  static void orderWatches(IntList clause, Assignment assignment) {
    for (int watch = 0; watch < 2; watch++) {
      for (int i = watch + 1; i < clause.size(); i++) {
        if (rank(clause.get(i), assignment) > rank(clause.get(watch), assignment)) {
          clause.swap(watch, i);
        }
      }
    }
  }

  /** The later a literal became false, the better it is to watch. */
  private static int rank(int literal, Assignment assignment) {
    return assignment.value(literal) < 0 ? assignment.level(literal >> 1) : Integer.MAX_VALUE;
  }
}
