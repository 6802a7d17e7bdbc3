package org.keelsat.core.search;

import org.keelsat.core.simplify.Pace;
import org.keelsat.core.store.Arena;
import org.keelsat.core.store.Assignment;
import org.keelsat.core.store.Counter;
import org.keelsat.core.store.Formula;
import org.keelsat.core.store.Propagator;
import org.keelsat.core.util.IntList;

/**
 * Gets the search out of a conflict: learns a clause, backjumps and asserts it. A very long jump is
 * replaced by a single step back (Nadel and Ryvchin 2018; Möhle and Biere 2019).
 */
final class Learner {
  private static final int LONGEST_JUMP = 100;
  private static final int EAGERLY_CHECKED_CLAUSES = 4;

  private final Formula formula;
  private final Assignment assignment;
  private final Arena arena;
  private final Propagator propagator;
  private final Strategies strategies;
  private final Backtracker backtracker;
  private final Analyzer analyzer;
  private final ClauseList usedClauses;
  private final long longestJump;

  /** By literal: whether the clause just learned has it. */
  private boolean[] inLearned = {};

  Learner(
      Formula formula,
      Propagator propagator,
      Strategies strategies,
      Backtracker backtracker,
      Pace pace) {
    this.formula = formula;
    this.propagator = propagator;
    this.strategies = strategies;
    this.backtracker = backtracker;
    assignment = formula.assignment;
    arena = formula.arena;
    analyzer = new Analyzer(formula);
    usedClauses = new ClauseList(formula, strategies.deletion(), analyzer.usedClauses(), false);
    longestJump = pace.of(LONGEST_JUMP);
  }

  /** Resolves a conflict, or derives the empty clause. */
  void learnFrom(int conflict, int assumptionLevels) {
    int level = assignment.decisionLevel();
    if (levelAt(conflict, 0) != level || levelAt(conflict, 1) != level) {
      watchHighestLevels(conflict);
      level = levelAt(conflict, 0);
    }
    if (level == 0) {
      formula.contradict();
    } else if (levelAt(conflict, 1) < level) {
      assertMissedImplication(conflict, level);
    } else {
      backtracker.backtrack(level);
      analyzer.analyze(conflict);
      strategies.onConflict(analyzer);
      analyzer.strengthenReasons();
      backjump(level, assumptionLevels);
      assertLearned();
    }
  }

  private int levelAt(int clause, int index) {
    return assignment.level(arena.literal(clause, index) >> 1);
  }

  private void watchHighestLevels(int clause) {
    for (int watch = 0; watch < 2; watch++) {
      int highest = watch;
      for (int index = watch + 1; index < arena.size(clause); index++) {
        if (levelAt(clause, index) > levelAt(clause, highest)) {
          highest = index;
        }
      }
      formula.moveToWatch(clause, watch, highest);
    }
  }

  private void assertMissedImplication(int conflict, int level) {
    backtracker.backtrack(level - 1);
    int reason =
        conflict == Arena.BINARY_CONFLICT
            ? Assignment.binaryReason(arena.literal(conflict, 1))
            : conflict;
    propagator.imply(arena.literal(conflict, 0), reason);
  }

  private void backjump(int level, int assumptionLevels) {
    IntList clause = analyzer.clause();
    int target = clause.size() == 1 ? 0 : assignment.level(clause.get(1) >> 1);
    if (level - 1 - target > longestJump && target >= assumptionLevels) {
      formula.counters.count(Counter.CHRONOLOGICAL_BACKTRACKS);
      target = level - 1;
    } else if (target > 0 && level > assumptionLevels) {
      // The same assumptions would be made again at once, and imply all the same.
      target = Math.max(target, assumptionLevels);
    }
    backtracker.backtrack(target);
  }

  private void assertLearned() {
    IntList clause = analyzer.clause();
    int reason = Assignment.NO_REASON;
    if (clause.size() == 1) {
      formula.fix(clause.get(0));
    } else {
      reason = formula.learn(clause, analyzer.glue());
      propagator.imply(clause.get(0), reason);
    }
    if (reason > Assignment.NO_REASON) {
      analyzer.usedClauses().add(reason);
    }
    strategies.deletion().onUse(usedClauses);
    if (clause.size() > 1) {
      deleteRecentSupersets(clause, reason);
    }
  }

  private void deleteRecentSupersets(IntList clause, int itself) {
    if (inLearned.length < 2 * assignment.variableCount()) {
      inLearned = new boolean[3 * assignment.variableCount()];
    }
    markLiterals(clause, true);
    IntList clauses = arena.clauses();
    int oldest = Math.max(0, clauses.size() - 1 - EAGERLY_CHECKED_CLAUSES);
    for (int i = clauses.size() - 1; i >= oldest; i--) {
      int other = clauses.get(i);
      if (other != itself
          && arena.isLearned(other)
          && !arena.isGarbage(other)
          && hasMarkedLiterals(other, clause.size())
          && formula.impliedBy(other) < 0) {
        formula.deleteAttached(other);
        formula.counters.count(Counter.EAGERLY_SUBSUMED);
      }
    }
    markLiterals(clause, false);
  }

  private void markLiterals(IntList clause, boolean mark) {
    for (int i = 0; i < clause.size(); i++) {
      inLearned[clause.get(i)] = mark;
    }
  }

  private boolean hasMarkedLiterals(int clause, int wanted) {
    int spare = arena.size(clause) - wanted;
    for (int index = arena.size(clause) - 1; index >= 0 && spare >= 0; index--) {
      spare -= inLearned[arena.literal(clause, index)] ? 0 : 1;
    }
    return spare >= 0;
  }
}
