package org.keelsat.core.search;

import org.keelsat.core.store.Arena;
import org.keelsat.core.store.Assignment;
import org.keelsat.core.store.Counter;
import org.keelsat.core.store.Counters;
import org.keelsat.core.store.Formula;
import org.keelsat.core.util.IntList;

/**
 * Shortens a learned clause without adding a level to it. Each level's literals are replaced by one
 * that dominates them (Fleury and Biere 2021); where there is none, those are dropped that the rest
 * imply (Sörensson and Biere 2009).
 */
final class Minimizer {
  private static final int MAX_DEPTH = 1000;
  private static final int NONE = -1;

  private final Assignment assignment;
  private final Arena arena;
  private final Counters counters;
  private final Marks marks;

  /** The clause's literals, grouped by ascending level. */
  private final IntList grouped = new IntList();

  private final IntList opened = new IntList();

  /** The depth-first search: a variable, and how much of its reason is still to be looked at. */
  private final IntList path = new IntList();

  Minimizer(Formula formula, Marks marks) {
    assignment = formula.assignment;
    arena = formula.arena;
    counters = formula.counters;
    this.marks = marks;
  }

  /** Rewrites all literals but the first, with one of the highest level second. */
  void minimize(IntList clause) {
    groupByLevel(clause);
    clause.resize(1);
    int from = 0;
    for (int i = 0; i < marks.levels.size(); i++) {
      int level = marks.levels.get(i);
      int to = marks.levelCounts[level];
      reduceLevel(level, from, to, clause);
      from = to;
    }
    // Highest levels first: they become free soonest, so the search for a watch ends early.
    for (int low = 1, high = clause.size() - 1; low < high; low++, high--) {
      int literal = clause.get(low);
      clause.set(low, clause.get(high));
      clause.set(high, literal);
    }
  }

  /** A counting sort, which leaves each level's count holding the end of its group. */
  private void groupByLevel(IntList clause) {
    int[] counts = marks.levelCounts;
    int[] earliest = marks.levelEarliest;
    for (int i = 1; i < clause.size(); i++) {
      int variable = clause.get(i) >> 1;
      int level = assignment.level(variable);
      if (counts[level]++ == 0) {
        marks.levels.add(level);
        earliest[level] = Integer.MAX_VALUE;
      }
      earliest[level] = Math.min(earliest[level], assignment.position(variable));
    }
    sortLevels();
    int start = 0;
    for (int i = 0; i < marks.levels.size(); i++) {
      int count = counts[marks.levels.get(i)];
      counts[marks.levels.get(i)] = start;
      start += count;
    }
    grouped.resize(start);
    for (int i = 1; i < clause.size(); i++) {
      grouped.set(counts[assignment.level(clause.get(i) >> 1)]++, clause.get(i));
    }
  }

  /** Shell sort: there are few levels as a rule, and thousands under many assumptions. */
  private void sortLevels() {
    int[] levels = marks.levels.array();
    int count = marks.levels.size();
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

  private void reduceLevel(int level, int from, int to, IntList clause) {
    if (to - from == 1) {
      clause.add(grouped.get(from));
      return;
    }
    int dominator = findDominator(level, from, to);
    if (dominator != NONE) {
      clause.add(dominator ^ 1);
      counters.count(Counter.SHRUNK_LITERALS, to - from - 1);
      return;
    }
    for (int i = from; i < to; i++) {
      int variable = grouped.get(i) >> 1;
      if (mayBeImplied(variable) && reasonIsImplied(variable)) {
        counters.count(Counter.MINIMISED_LITERALS);
      } else {
        clause.add(grouped.get(i));
      }
    }
  }

  /** Resolves one level's literals backwards along the trail until one is left, or fails. */
  private int findDominator(int level, int from, int to) {
    byte[] flags = marks.flags;
    int[] trail = assignment.trail();
    opened.clear();
    int position = 0;
    for (int i = from; i < to; i++) {
      int variable = grouped.get(i) >> 1;
      flags[variable] |= Marks.OPEN;
      opened.add(variable);
      position = Math.max(position, assignment.position(variable));
    }
    int dominator = NONE;
    for (int resolved = 1; ; resolved++) {
      while ((flags[trail[position] >> 1] & Marks.OPEN) == 0) {
        position--;
      }
      if (resolved == opened.size()) {
        dominator = trail[position];
        break;
      } else if (!openReason(trail[position--] >> 1, level)) {
        break;
      }
    }
    closeOpened(dominator, level);
    return dominator;
  }

  private boolean openReason(int variable, int level) {
    int reason = assignment.reason(variable);
    if (reason < Assignment.NO_REASON) {
      return open(Assignment.binaryReason(reason) >> 1, level);
    }
    int[] words = arena.words();
    for (int at = reason + arena.size(reason) - 1; at >= reason; at--) {
      if (!open(words[at] >> 1, level)) {
        return false;
      }
    }
    return true;
  }

  private boolean open(int variable, int level) {
    int flags = marks.flags[variable];
    if ((flags & Marks.OPEN) != 0) {
      return true;
    }
    int itsLevel = assignment.level(variable);
    if (itsLevel == level) {
      marks.flags[variable] = (byte) (flags | Marks.OPEN);
      opened.add(variable);
      return true;
    }
    return itsLevel == 0
        || (flags & (Marks.SEEN | Marks.IMPLIED)) != 0
        || (mayBeImplied(variable) && reasonIsImplied(variable));
  }

  private void closeOpened(int dominator, int level) {
    byte[] flags = marks.flags;
    for (int i = 0; i < opened.size(); i++) {
      int variable = opened.get(i);
      flags[variable] = (byte) (flags[variable] & ~Marks.OPEN);
      if (dominator != NONE && flags[variable] == 0) {
        judge(variable, Marks.IMPLIED);
      }
    }
    if (dominator != NONE) {
      int variable = dominator >> 1;
      marks.levelEarliest[level] = assignment.position(variable);
      if ((flags[variable] & Marks.SEEN) == 0) {
        flags[variable] |= Marks.SEEN;
        marks.seen.add(variable);
      }
    }
  }

  /** Only a literal that follows one of the clause's own on its level can be implied by them. */
  private boolean mayBeImplied(int variable) {
    int level = assignment.level(variable);
    return (marks.flags[variable] & Marks.POISONED) == 0
        && marks.levelCounts[level] > 0
        && assignment.position(variable) > marks.levelEarliest[level];
  }

  /** Tells whether every path back from a variable's reason ends in the clause or at level 0. */
  private boolean reasonIsImplied(int root) {
    byte[] flags = marks.flags;
    int[] words = arena.words();
    path.clear();
    int variable = root;
    int left = reasonSize(variable);
    while (true) {
      if (left == 0) {
        judge(variable, Marks.IMPLIED);
        if (path.isEmpty()) {
          return true;
        }
        left = path.pop();
        variable = path.pop();
        continue;
      }
      int reason = assignment.reason(variable);
      left--;
      int other = (reason < 0 ? Assignment.binaryReason(reason) : words[reason + left]) >> 1;
      if ((flags[other] & (Marks.SEEN | Marks.IMPLIED)) != 0
          || other == variable
          || assignment.level(other) == 0) {
        continue;
      }
      if (!mayBeImplied(other) || path.size() > 2 * MAX_DEPTH) {
        poisonPath(variable);
        return false;
      }
      path.add(variable);
      path.add(left);
      variable = other;
      left = reasonSize(variable);
    }
  }

  private int reasonSize(int variable) {
    int reason = assignment.reason(variable);
    return reason < 0 ? 1 : arena.size(reason);
  }

  private void poisonPath(int last) {
    judge(last, Marks.POISONED);
    for (int i = 0; i < path.size(); i += 2) {
      judge(path.get(i), Marks.POISONED);
    }
  }

  private void judge(int variable, int verdict) {
    marks.flags[variable] = (byte) (marks.flags[variable] | verdict);
    marks.judged.add(variable);
  }
}
