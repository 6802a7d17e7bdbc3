package org.keelsat.core.search;

import org.keelsat.core.simplify.Pace;
import org.keelsat.core.store.Arena;
import org.keelsat.core.store.Assignment;
import org.keelsat.core.store.ClauseStore;
import org.keelsat.core.store.Counter;
import org.keelsat.core.store.Propagator;
import org.keelsat.core.store.Reasons;
import org.keelsat.core.util.IntList;
import org.keelsat.internal.Tunable;

/**
 * Gets the search out of a conflict: learns a clause, backjumps and asserts it. A very long jump is
 * replaced by a single step back (Nadel and Ryvchin 2018; Möhle and Biere 2019).
 */
final class Learner {

  /**
   * Each single step propagates again what the steps before it implied, and restarts and
   * simplification wait for a decision. So a run of conflicts without one ends in a jump.
   */
  private static final int LONGEST_RUN = 100;

  private final ClauseStore store;
  private final Assignment assignment;
  private final Arena arena;
  private final Reasons reasons;
  private final Propagator propagator;
  private final Strategies strategies;
  private final Backtracker backtracker;
  private final Injector injector;
  private final Progress progress;
  private final Analyzer analyzer;
  private final ClauseList usedClauses;
  private final long longestJump;
  private final int eagerlyChecked;

  /** By literal: whether the clause just learned has it. */
  private boolean[] inLearned = {};

  /** The single steps since the last decision, and the count of decisions at that one. */
  private int run;

  private long decisionsAtRun;

  Learner(
      ClauseStore store,
      Strategies strategies,
      Backtracker backtracker,
      Injector injector,
      Progress progress,
      Pace pace) {
    this.store = store;
    this.injector = injector;
    this.progress = progress;
    this.strategies = strategies;
    this.backtracker = backtracker;
    assignment = store.assignment;
    arena = store.arena;
    reasons = store.reasons;
    propagator = store.propagator;
    analyzer = new Analyzer(store, pace.bound(Tunable.MINIMISATION_DEPTH));
    usedClauses = new ClauseList(store, strategies.deletion(), analyzer.usedClauses(), false);
    longestJump = pace.of(Tunable.LONGEST_JUMP);
    eagerlyChecked = pace.bound(Tunable.EAGER_SUBSUMPTION);
  }

  /** Resolves a conflict, or derives the empty clause. */
  void learnFrom(int conflict, int assumptionLevels) {
    if (Reasons.isInArena(conflict)) {
      learnFromStored(conflict, assumptionLevels);
    } else if (hasTwoLiteralsOfThisLevel(conflict)) {
      analyze(conflict, assumptionLevels);
    } else {
      learnAsItIs(conflict);
    }
  }

  /** After chronological backtracking, a conflict may belong to a lower level than the current. */
  private void learnFromStored(int conflict, int assumptionLevels) {
    if (!hasTwoLiteralsOfThisLevel(conflict)) {
      watchHighestLevels(conflict);
    }
    int level = levelAt(conflict, 0);
    if (level == 0) {
      store.contradict();
    } else if (levelAt(conflict, 1) < level) {
      backtracker.backtrack(level - 1);
      propagator.implyFirst(conflict);
    } else {
      backtracker.backtrack(level);
      analyze(conflict, assumptionLevels);
    }
  }

  /** A theory's conflict with one literal of its last level needs no analysis. */
  private void learnAsItIs(int conflict) {
    IntList clause = new IntList();
    for (int index = 0; index < reasons.size(conflict); index++) {
      clause.add(reasons.literal(conflict, index));
    }
    injector.inject(clause, clause.size() - 1);
  }

  private void analyze(int conflict, int assumptionLevels) {
    analyzer.analyze(conflict);
    strategies.onConflict(analyzer);
    progress.onAnalysed(analyzer.glue());
    analyzer.strengthenReasons();
    backjump(assignment.decisionLevel(), assumptionLevels);
    assertLearned();
  }

  private boolean hasTwoLiteralsOfThisLevel(int conflict) {
    int level = assignment.decisionLevel();
    return reasons.size(conflict) >= 2
        && levelAt(conflict, 0) == level
        && levelAt(conflict, 1) == level;
  }

  private int levelAt(int clause, int index) {
    return assignment.level(reasons.literal(clause, index) >> 1);
  }

  private void watchHighestLevels(int clause) {
    for (int watch = 0; watch < 2; watch++) {
      int highest = watch;
      for (int index = watch + 1; index < arena.size(clause); index++) {
        if (levelAt(clause, index) > levelAt(clause, highest)) {
          highest = index;
        }
      }
      store.moveToWatch(clause, watch, highest);
    }
  }

  private void backjump(int level, int assumptionLevels) {
    IntList clause = analyzer.learnedClause();
    int target = clause.size() == 1 ? 0 : assignment.level(clause.get(1) >> 1);
    if (level - 1 - target > longestJump && target >= assumptionLevels && extendsRun()) {
      store.counters.count(Counter.CHRONOLOGICAL_BACKTRACKS);
      target = level - 1;
    } else if (target > 0 && level > assumptionLevels) {
      // The same assumptions would be made again at once, and imply all the same.
      target = Math.max(target, assumptionLevels);
    }
    backtracker.backtrack(target);
  }

  private boolean extendsRun() {
    run = store.counters.decisions == decisionsAtRun ? run + 1 : 0;
    decisionsAtRun = store.counters.decisions;
    return run < LONGEST_RUN;
  }

  private void assertLearned() {
    IntList clause = analyzer.learnedClause();
    if (clause.size() == 1) {
      store.fix(clause.get(0));
      strategies.deletion().onUse(usedClauses);
      return;
    }
    int reason = store.learn(clause, analyzer.glue());
    propagator.imply(clause.get(0), reason);
    if (Reasons.isInArena(reason)) {
      analyzer.usedClauses().add(reason);
    }
    strategies.deletion().onUse(usedClauses);
    deleteRecentSupersets(clause, reason);
  }

  private void deleteRecentSupersets(IntList clause, int itself) {
    if (inLearned.length < 2 * assignment.variableCount()) {
      inLearned = new boolean[3 * assignment.variableCount()];
    }
    markLiterals(clause, true);
    IntList clauses = arena.clauses();
    int oldest = Math.max(0, clauses.size() - 1 - eagerlyChecked);
    for (int i = clauses.size() - 1; i >= oldest; i--) {
      int other = clauses.get(i);
      if (other != itself
          && arena.isLearned(other)
          && !arena.isGarbage(other)
          && hasMarkedLiterals(other, clause.size())
          && store.impliedBy(other) < 0) {
        store.deleteAttached(other);
        store.counters.count(Counter.EAGERLY_SUBSUMED);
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
