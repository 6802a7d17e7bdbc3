package org.keelsat.core.store;

import org.keelsat.core.util.IntList;
import org.keelsat.core.util.ListPool;
import org.keelsat.core.util.Loops;

/**
 * Arranges the watch lists around attaching: room for them before, and their order after. Its long
 * passes stop with the budget, after at least one stretch, and the next call goes on from there.
 */
final class WatchLayout {
  private static final int NOT_BEGUN = -1;
  private static final int FEW_VARIABLES = 10_000;
  private static final int FEW_WORDS = 1 << 8;
  private static final int MANY_WORDS = 1 << 14;

  /** Making room cannot be stopped, so it must end well within the time that a stop may take. */
  private static final int MOST_WORDS_AT_ONCE = 1 << 22;

  private static final int STRETCH = 1 << 12;
  private static final int STRIDE = 8;

  private final Formula formula;
  private final Arena arena;
  private final Watches watches;

  /** The clauses whose room a stopped layout has announced to the empty lists. */
  private int announced = NOT_BEGUN;

  /** The lists that a stopped ordering has done. */
  private int ordered;

  WatchLayout(Formula formula) {
    this.formula = formula;
    arena = formula.arena;
    watches = formula.watches;
  }

  /** Forgets what was stopped halfway, because the clauses and variables are about to change. */
  void abandon() {
    if (announced != NOT_BEGUN) {
      watches.clear();
      announced = NOT_BEGUN;
    }
    ordered = 0;
  }

  /** While no list holds a watch, gives each its room, and tells whether it is done. */
  boolean layOut() {
    IntList clauses = arena.clauses();
    if (announced == NOT_BEGUN) {
      if (watches.isLent()) {
        watches.clear();
      }
      if (arena.learnedFrom() < clauses.size()) {
        arena.dropGarbage();
      }
      announced = 0;
    }
    do {
      int end = Math.min(clauses.size(), announced + STRETCH);
      announce(announced, end, 0);
      announced = end;
    } while (announced < clauses.size() && !formula.budget.poll());
    if (announced < clauses.size()) {
      return false;
    }
    announced = NOT_BEGUN;
    watches.lists().layOut(2 * formula.assignment.variableCount(), spare());
    return true;
  }

  /**
   * Lists that grew one by one would move again and again, and end up scattered. So many new
   * clauses get room in all lists, and fewer in those of the new variables.
   */
  void makeRoom(int detachedFrom) {
    int count = arena.clauses().size();
    long words = 4L * (count - detachedFrom);
    int lists = 2 * formula.assignment.variableCount();
    long moved = watches.lists().extent() + (long) lists;
    if (words > MANY_WORDS + moved / 4 && words + moved <= MOST_WORDS_AT_ONCE) {
      announce(detachedFrom, count, 0);
      watches.lists().spreadOut(lists, words);
    } else if (words > FEW_WORDS && words <= MOST_WORDS_AT_ONCE) {
      int unused = watches.lists().firstUnused(Math.max(0, lists - (int) words), lists);
      announce(detachedFrom, count, unused);
      watches.lists().layOutAtEnd(unused, lists, spare());
    }
  }

  /** Tells whether it is done. Only speed depends on this order. */
  boolean putBinariesFirst() {
    int lists = 2 * formula.assignment.variableCount();
    do {
      for (int end = Math.min(lists, ordered + STRETCH); ordered < end; ordered++) {
        watches.tidy(ordered, Integer.MAX_VALUE);
      }
    } while (ordered < lists && !formula.budget.poll());
    if (ordered < lists) {
      return false;
    }
    ordered = 0;
    return true;
  }

  private int spare() {
    return formula.assignment.variableCount() < FEW_VARIABLES ? 6 : 2;
  }

  /** Announces the watches of a stretch of clauses to the lists from one on. */
  private void announce(int from, int to, int firstList) {
    int[] clauses = arena.clauses().array();
    int[] words = arena.words();
    int[] heads = watches.lists().heads();
    for (int start = from, end; start < to; start = end) {
      end = Loops.strideEnd(start, to, STRIDE);
      announce(clauses, start, end, words, heads, firstList - 1);
    }
  }

  private static void announce(
      int[] clauses, int from, int to, int[] words, int[] heads, int skipped) {
    for (int i = from; i != to; i = (i + 1) & Integer.MAX_VALUE) {
      int clause = clauses[i];
      // Garbage announces nothing, and its literals may be out of date.
      int live = ((words[clause + Arena.FLAGS] & Arena.GARBAGE) - 1) >> 31;
      int first = words[clause] & live;
      int second = words[clause + 1] & live;
      heads[ListPool.HEAD * first + ListPool.LIMIT] += 2 & live & ((skipped - first) >> 31);
      heads[ListPool.HEAD * second + ListPool.LIMIT] += 2 & live & ((skipped - second) >> 31);
    }
  }
}
