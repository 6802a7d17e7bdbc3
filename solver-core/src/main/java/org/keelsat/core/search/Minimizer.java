package org.keelsat.core.search;

import org.keelsat.core.store.Assignment;
import org.keelsat.core.store.ClauseStore;
import org.keelsat.core.store.Counter;
import org.keelsat.core.store.Counters;
import org.keelsat.core.store.Reasons;
import org.keelsat.core.util.IntList;

/**
 * Shortens a learned clause without adding a level to it. Each level's literals are replaced by one
 * that dominates them (Fleury and Biere 2021); where there is none, those are dropped that the rest
 * imply (Sörensson and Biere 2009).
 */
final class Minimizer {
  private static final int NONE = -1;
  private static final int IN_CLAUSE = Marks.SEEN | Marks.IMPLIED;

  private final Assignment assignment;
  private final Reasons reasons;
  private final Counters counters;
  private final Marks marks;
  private final int maxDepth;

  /** The clause's literals, grouped by descending level. */
  private int[] grouped = {};

  /** The variables that the shrinking of one level has opened. */
  private int[] opened = {};

  /** The depth-first search: a variable, and how much of its reason is still to be looked at. */
  private int[] path = {};

  Minimizer(ClauseStore store, Marks marks, int maxDepth) {
    this.maxDepth = maxDepth;
    assignment = store.assignment;
    reasons = store.reasons;
    counters = store.counters;
    this.marks = marks;
  }

  /**
   * Rewrites all literals but the first, by descending level, so the best one to watch is second.
   */
  void minimize(IntList clause) {
    if (grouped.length < marks.flags.length) {
      grouped = new int[marks.flags.length];
      opened = new int[marks.flags.length];
      path = new int[2 * Math.min(maxDepth, marks.flags.length)];
    }
    groupByLevel(clause.array(), clause.size());
    for (int i = 0; i < marks.levelCount; i++) {
      int from = i + 1 < marks.levelCount ? marks.levelEnds[marks.levels[i + 1]] : 0;
      int to = marks.levelEnds[marks.levels[i]];
      if (to - from > 1 && !shrink(marks.levels[i], from, to)) {
        dropImplied(from, to);
      }
    }
    int[] literals = clause.array();
    int size = 1;
    for (int i = 0, end = clause.size() - 1; i != end; i++) {
      if (grouped[i] != NONE) {
        literals[size++] = grouped[i];
      }
    }
    clause.resize(size);
  }

  /** A counting sort. */
  private void groupByLevel(int[] literals, int size) {
    int[] levelOf = assignment.levels();
    int[] positions = assignment.positions();
    int[] levels = marks.levels;
    int[] ends = marks.levelEnds;
    int[] earliest = marks.levelEarliest;
    int count = 0;
    for (int i = 1; i != size; i++) {
      int variable = literals[i] >> 1;
      int level = levelOf[variable];
      if (ends[level]++ == 0) {
        levels[count++] = level;
      }
      earliest[level] = Math.min(earliest[level], positions[variable]);
    }
    marks.levelCount = count;
    sort(levels, count);
    for (int start = 0; count > 0; ) {
      int level = levels[--count];
      int members = ends[level];
      ends[level] = start;
      start += members;
    }
    for (int i = 1; i != size; i++) {
      grouped[ends[levelOf[literals[i] >> 1]]++] = literals[i];
    }
  }

  /** Shell sort: there are few levels as a rule, and thousands under many assumptions. */
  private static void sort(int[] levels, int count) {
    for (int gap = count < 24 ? 1 : count / 3; gap > 0; gap = gap == 1 ? 0 : (gap + 2) / 3) {
      for (int i = gap; i < count; i++) {
        int level = levels[i];
        int at = i;
        for (; at >= gap && levels[at - gap] > level; at -= gap) {
          levels[at] = levels[at - gap];
        }
        levels[at] = level;
      }
    }
  }

  private void dropImplied(int from, int to) {
    for (int i = from; i != to; i++) {
      if (isImplied(grouped[i] >> 1)) {
        grouped[i] = NONE;
        counters.count(Counter.MINIMISED_LITERALS);
      }
    }
  }

  /** Resolves one level's literals backwards along the trail until one is left, or fails. */
  private boolean shrink(int level, int from, int to) {
    byte[] flags = marks.flags;
    int[] trail = assignment.trail();
    int[] positions = assignment.positions();
    int count = 0;
    int position = 0;
    for (int i = from; i != to; i++) {
      int variable = grouped[i] >> 1;
      flags[variable] |= Marks.OPEN;
      opened[count++] = variable;
      position = Math.max(position, positions[variable]);
    }
    for (int resolved = 1; count > 0; resolved++) {
      position = latestOpen(flags, trail, position);
      if (resolved == count) {
        replaceByDominator(trail[position], from, to);
        break;
      }
      count = openReason(trail[position--] >> 1, level, count);
    }
    close(Math.abs(count), count > 0);
    return count > 0;
  }

  private static int latestOpen(byte[] flags, int[] trail, int from) {
    int position = from;
    while ((flags[trail[position] >> 1] & Marks.OPEN) == 0) {
      position--;
    }
    return position;
  }

  /** Returns how many are open now, negated at a decision or a new literal of a lower level. */
  private int openReason(int variable, int level, int openCount) {
    byte[] flags = marks.flags;
    int[] levelOf = assignment.levels();
    if (!reasons.exists(variable)) {
      return -openCount;
    }
    int reason = reasons.of(variable);
    int count = openCount;
    for (int index = reasons.size(reason) - 1; index >= 0; index--) {
      int other = reasons.literal(reason, index) >> 1;
      if (levelOf[other] == level) {
        if ((flags[other] & Marks.OPEN) == 0) {
          flags[other] |= Marks.OPEN;
          opened[count++] = other;
        }
      } else if ((flags[other] & IN_CLAUSE) == 0 && levelOf[other] > 0 && !isImplied(other)) {
        return -count;
      }
    }
    return count;
  }

  private void replaceByDominator(int dominator, int from, int to) {
    int variable = dominator >> 1;
    grouped[from] = dominator ^ 1;
    for (int i = from + 1; i != to; i++) {
      grouped[i] = NONE;
    }
    counters.count(Counter.SHRUNK_LITERALS, to - from - 1);
    marks.levelEarliest[assignment.level(variable)] = assignment.position(variable);
    if ((marks.flags[variable] & Marks.SEEN) == 0) {
      marks.flags[variable] |= Marks.SEEN;
      marks.seen[marks.seenCount++] = variable;
    }
  }

  private void close(int count, boolean dominated) {
    byte[] flags = marks.flags;
    for (int i = 0; i != count; i++) {
      int variable = opened[i];
      flags[variable] = (byte) (flags[variable] & ~Marks.OPEN);
      if (dominated) {
        judge(variable, Marks.IMPLIED);
      }
    }
  }

  /** Tells whether every path back from a variable ends in the clause or at level 0. */
  private boolean isImplied(int root) {
    byte[] flags = marks.flags;
    int[] levelOf = assignment.levels();
    int depth = 0;
    int next = root;
    while (mayBeImplied(next) && depth < path.length) {
      int variable = next;
      int reason = reasons.of(variable);
      int left = reasons.size(reason);
      do {
        while (left == 0) {
          judge(variable, Marks.IMPLIED);
          if (depth == 0) {
            return true;
          }
          left = path[--depth];
          variable = path[--depth];
          reason = reasons.of(variable);
        }
        next = reasons.literal(reason, --left) >> 1;
      } while ((flags[next] & IN_CLAUSE) != 0 || next == variable || levelOf[next] == 0);
      path[depth++] = variable;
      path[depth++] = left;
    }
    for (; depth > 0; depth -= 2) {
      judge(path[depth - 2], Marks.POISONED);
    }
    return false;
  }

  /** A variable that precedes all of the clause's literals on its level is given up at once. */
  private boolean mayBeImplied(int variable) {
    return (marks.flags[variable] & Marks.POISONED) == 0
        && assignment.position(variable) > marks.levelEarliest[assignment.level(variable)]
        && reasons.exists(variable);
  }

  private void judge(int variable, int verdict) {
    if (marks.flags[variable] == 0) {
      marks.flags[variable] = (byte) verdict;
      marks.judged[marks.judgedCount++] = variable;
    }
  }
}
