package org.keelsat.core.search;

import org.keelsat.core.store.Arena;
import org.keelsat.core.store.Assignment;
import org.keelsat.core.store.ClauseStore;
import org.keelsat.core.store.Counter;
import org.keelsat.core.store.Reasons;
import org.keelsat.core.util.IntList;
import org.keelsat.core.util.Slice;
import org.keelsat.spi.Conflict;
import org.keelsat.spi.IntSlice;

/**
 * Resolves a conflict back to its first unique implication point (Zhang et al. 2001), strengthening
 * reasons on the way (Han and Somenzi 2009), and holds the outcome for the strategies.
 */
final class Analyzer implements Conflict {
  private static final int NO_PIVOT = -1;

  private final ClauseStore store;
  private final Assignment assignment;
  private final Arena arena;
  private final Reasons reasons;
  private final Marks marks = new Marks();
  private final Minimizer minimizer;
  private final IntList learned = new IntList();
  private final IntList used = new IntList();

  /** Pairs of a reason and its pivot, where the resolvent was that reason without the pivot. */
  private final IntList subsumed = new IntList();

  private final IntList strengthened = new IntList();
  private final Slice falsifiedSlice = new Slice();
  private final Slice learnedSlice = new Slice();
  private final Slice involvedSlice = new Slice();

  /** By level: the last count of glue that met it. */
  private long[] levelStamps = {};

  private long stamp;
  private int falsified;
  private int conflictLevel;
  private int glue;

  /** The resolvent: its literals of the conflict's level, and one more than those below. */
  private int open;

  private int learnedSize;

  Analyzer(ClauseStore store, int minimisationDepth) {
    this.store = store;
    assignment = store.assignment;
    arena = store.arena;
    reasons = store.reasons;
    minimizer = new Minimizer(store, marks, minimisationDepth);
  }

  /**
   * Analyses a clause with at least two literals of the current level. The learned clause gets the
   * implied literal first, and one of the highest other level second.
   */
  void analyze(int conflict) {
    falsified = conflict;
    conflictLevel = assignment.decisionLevel();
    marks.reset(assignment.variableCount(), conflictLevel);
    if (conflictLevel >= levelStamps.length) {
      levelStamps = new long[2 * conflictLevel];
    }
    learned.resize(assignment.variableCount() + 1);
    learnedSize = 1;
    used.clear();
    open = 0;
    learned.set(0, resolveToImplicationPoint(conflict) ^ 1);
    learned.resize(learnedSize);
    minimizer.minimize(learned);
    glue = marks.levelCount;
    store.counters.ticks += marks.seenCount >> 2;
    store.counters.count(Counter.LEARNED_LITERALS, learned.size());
  }

  /** Shortens the reasons that a resolvent subsumed. It comes last before the backjump. */
  void strengthenReasons() {
    while (!subsumed.isEmpty()) {
      strengthen(subsumed.pop(), subsumed.pop());
    }
  }

  IntList learnedClause() {
    return learned;
  }

  /** Returns the learned clauses that were resolved. */
  IntList usedClauses() {
    return used;
  }

  @Override
  public IntSlice clause() {
    return reasons.showConflict(falsified, falsifiedSlice);
  }

  @Override
  public IntSlice learned() {
    return learnedSlice.of(learned);
  }

  @Override
  public IntSlice involved() {
    return involvedSlice.of(marks.seen, 0, marks.seenCount);
  }

  @Override
  public int glue() {
    return glue;
  }

  @Override
  public int consistentTrailSize() {
    return assignment.levelStart(conflictLevel);
  }

  private int resolveToImplicationPoint(int conflict) {
    int[] trail = assignment.trail();
    int position = assignment.size();
    resolve(conflict, NO_PIVOT);
    assert open >= 2 : "the conflict is not of this level";
    while (true) {
      int pivot = trail[--position];
      if (marks.flags[pivot >> 1] != 0 && assignment.level(pivot >> 1) == conflictLevel) {
        if (--open == 0) {
          return pivot;
        }
        resolve(reasons.of(pivot >> 1), pivot);
      }
    }
  }

  private void resolve(int reason, int pivot) {
    for (int index = 0, size = reasons.size(reason); index < size; index++) {
      meet(reasons.literal(reason, index));
    }
    if (Reasons.isInArena(reason)) {
      noteUse(reason, pivot);
    }
  }

  private void noteUse(int clause, int pivot) {
    boolean shorter = open + learnedSize - 1 < arena.size(clause);
    if (shorter && open > 1 && pivot != NO_PIVOT && resolventIsWithin(clause)) {
      subsumed.add(clause);
      subsumed.add(pivot);
    }
    if (arena.isLearned(clause)) {
      arena.markUsed(clause);
      updateGlue(clause);
      store.glueUses.count(arena.glue(clause));
      used.add(clause);
    }
  }

  private void meet(int literal) {
    int variable = literal >> 1;
    if (marks.flags[variable] == 0 && assignment.level(variable) != 0) {
      marks.flags[variable] = Marks.SEEN;
      marks.seen[marks.seenCount++] = variable;
      if (assignment.level(variable) == conflictLevel) {
        open++;
      } else {
        learned.set(learnedSize++, literal);
      }
    }
  }

  /**
   * A resolvent has all of the reason but the pivot, so with fewer literals it has nothing else.
   */
  private boolean resolventIsWithin(int clause) {
    int size = 0;
    for (int index = 0; index < arena.size(clause); index++) {
      size += Integer.signum(assignment.level(arena.literal(clause, index) >> 1));
    }
    return open + learnedSize - 1 < size;
  }

  /**
   * Two literals are of the conflict's level: they are free after the backjump, and get watched.
   */
  private void strengthen(int pivot, int clause) {
    strengthened.clear();
    int watches = 0;
    for (int index = 0; index < arena.size(clause); index++) {
      int literal = arena.literal(clause, index);
      int level = assignment.level(literal >> 1);
      if (literal != pivot && level > 0) {
        strengthened.add(literal);
        if (level == conflictLevel && watches < 2) {
          strengthened.set(strengthened.size() - 1, strengthened.get(watches));
          strengthened.set(watches++, literal);
        }
      }
    }
    assert watches == 2;
    store.replaceAttached(clause, strengthened);
    store.counters.count(Counter.STRENGTHENED_IN_ANALYSIS);
  }

  private void updateGlue(int clause) {
    int known = arena.glue(clause);
    if (known <= 1) {
      return;
    }

    long now = ++stamp;
    levelStamps[0] = now;
    int levels = 0;
    for (int index = arena.size(clause) - 1; index >= 0 && levels <= known; index--) {
      int level = assignment.level(arena.literal(clause, index) >> 1);
      levels += levelStamps[level] == now ? 0 : 1;
      levelStamps[level] = now;
    }
    arena.lowerGlue(clause, Math.max(1, levels - 1));
  }
}
