package org.keelsat.core.search;

import org.keelsat.core.store.Assignment;
import org.keelsat.core.store.Formula;
import org.keelsat.core.store.Propagator;
import org.keelsat.core.util.IntList;

/** Adds a clause in the middle of a search, stepping back no further than it must. */
final class Injector {
  private final Formula formula;
  private final Assignment assignment;
  private final Propagator propagator;
  private final Backtracker backtracker;

  Injector(Formula formula, Propagator propagator, Backtracker backtracker) {
    this.formula = formula;
    this.propagator = propagator;
    this.backtracker = backtracker;
    assignment = formula.assignment;
  }

  /** Learns distinct literals that follow from the proof so far, and uses the list up. */
  void inject(IntList clause, int glue) {
    if (formula.isContradictory() || !dropFixed(clause)) {
      return;
    } else if (clause.isEmpty()) {
      formula.contradict();
      return;
    } else if (clause.size() == 1) {
      backtracker.backtrack(0);
      formula.fix(clause.get(0));
      return;
    }
    moveBestTo(0, clause);
    moveBestTo(1, clause);
    int first = clause.get(0);
    int level = rank(clause.get(1));
    boolean waits =
        level == Integer.MAX_VALUE
            || (assignment.value(first) > 0 && assignment.level(first >> 1) <= level);
    boolean implies = !waits && rank(first) != level;
    if (!waits) {
      backtracker.backtrack(implies ? level : level - 1);
    }
    int reason = formula.learn(clause, Math.min(glue, clause.size() - 1));
    if (implies) {
      propagator.imply(first, reason);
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

  private void moveBestTo(int watch, IntList clause) {
    for (int i = watch + 1; i < clause.size(); i++) {
      if (rank(clause.get(i)) > rank(clause.get(watch))) {
        clause.swap(watch, i);
      }
    }
  }

  /** The later a literal became false, the better it is to watch. */
  private int rank(int literal) {
    return assignment.value(literal) < 0 ? assignment.level(literal >> 1) : Integer.MAX_VALUE;
  }
}
