package org.keelsat.core.store;

import org.keelsat.core.util.ListPool;

/**
 * Unit propagation over two watched literals (Moskewicz et al. 2001), with blocking literals and a
 * saved search position (Gent 2013). Most of a solve is spent here.
 */
public final class Propagator {
  public static final int NO_CONFLICT = -1;

  private final Formula formula;
  private final Assignment assignment;
  private final Arena arena;
  private final ListPool lists;
  private final Counters counters;
  private int ignored = NO_CONFLICT;

  public Propagator(Formula formula) {
    this.formula = formula;
    assignment = formula.assignment;
    arena = formula.arena;
    lists = formula.watches.lists();
    counters = formula.counters;
  }

  /** Propagates to a fixpoint, or returns a clause that is false. */
  public int propagate() {
    int[] trail = assignment.trail();
    int first = assignment.propagated();
    int next = first;
    int conflict = NO_CONFLICT;
    while (conflict == NO_CONFLICT && next < assignment.size()) {
      conflict = visitWatches(trail[next++] ^ 1);
    }
    assignment.setPropagated(next);
    counters.propagations += next - first;
    return conflict;
  }

  /** Propagates as if one long clause were absent. Only backtracking repairs its watches. */
  public int propagateWithout(int clause) {
    ignored = clause;
    int conflict = propagate();
    ignored = NO_CONFLICT;
    return conflict;
  }

  /** Propagates at level 0, and tells whether the formula is still free of contradiction. */
  public boolean propagateUnits() {
    if (!formula.isContradictory() && propagate() != NO_CONFLICT) {
      formula.contradict();
    }
    return !formula.isContradictory();
  }

  /** Makes a literal true at the highest level among the other literals of its reason. */
  public void imply(int literal, int reason) {
    int level = 0;
    if (reason < Assignment.NO_REASON) {
      level = assignment.level(Assignment.binaryReason(reason) >> 1);
    } else {
      for (int index = arena.size(reason) - 1; index >= 0; index--) {
        int other = arena.literal(reason, index);
        if (other != literal) {
          level = Math.max(level, assignment.level(other >> 1));
        }
      }
    }
    if (level == 0) {
      formula.fix(literal);
    } else {
      assignment.assignAtOrBelow(literal, level, reason);
    }
  }

  private int visitWatches(int falsified) {
    final byte[] values = assignment.values();
    final int[] words = arena.words();
    final int[] heads = lists.heads();
    int[] watches = lists.items();
    int read = heads[ListPool.HEAD * falsified];
    final int end = heads[ListPool.HEAD * falsified + ListPool.END];
    int write = read;
    int ticks = 1 + ((end - read) >> 5);
    int conflict = NO_CONFLICT;

    while (read < end) {
      int blocker = watches[read];
      int clause = watches[read + 1];
      read += 2;
      watches[write] = blocker;
      watches[write + 1] = clause;
      write += 2;
      int blockerValue = values[blocker];
      if (blockerValue > 0) {
        continue;
      }
      ticks++;
      if (clause == Watches.BINARY) {
        if (blockerValue < 0) {
          conflict = binaryConflict(falsified, blocker);
          break;
        }
        imply(blocker, Assignment.binaryReason(falsified), falsified);
        continue;
      }

      int other = words[clause] ^ words[clause + 1] ^ falsified;
      int otherValue = values[other];
      if (otherValue > 0) {
        watches[write - 2] = other;
        continue;
      }
      int found = findWatch(words, values, clause);
      if (found >= 0) {
        int replacement = words[found];
        words[clause + Arena.SEARCH_POSITION] = found - clause;
        words[clause] = other;
        words[clause + 1] = replacement;
        words[found] = falsified;
        write -= 2;
        ticks++;
        lists.add(replacement, other, clause);
        watches = lists.items();
      } else if (clause != ignored) {
        if (otherValue < 0) {
          conflict = clause;
          break;
        }
        ticks++;
        imply(other, clause, falsified);
      }
    }

    if (read < end) {
      System.arraycopy(watches, read, watches, write, end - read);
    }
    heads[ListPool.HEAD * falsified + ListPool.END] = write + end - read;
    counters.ticks += ticks;
    return conflict;
  }

  /** Returns where the clause has an unwatched literal that is not false, or -1. */
  private static int findWatch(int[] words, byte[] values, int clause) {
    int end = clause + words[clause + Arena.SIZE];
    int start = clause + words[clause + Arena.SEARCH_POSITION];
    int at = start;
    // One circular loop: the JIT would unroll two counted ones, at a loss for so few rounds.
    do {
      if (values[words[at]] >= 0) {
        return at;
      }
      at = at + 1 == end ? clause + 2 : at + 1;
    } while (at != start);
    return -1;
  }

  /** When the falsified literal is of the current level, no other in the reason can be higher. */
  private void imply(int literal, int reason, int falsified) {
    int level = assignment.level(falsified >> 1);
    if (level == assignment.decisionLevel() && level > 0) {
      assignment.assign(literal, level, reason);
    } else {
      imply(literal, reason);
    }
  }

  private int binaryConflict(int first, int second) {
    arena.words()[Arena.BINARY_CONFLICT] = first;
    arena.words()[Arena.BINARY_CONFLICT + 1] = second;
    return Arena.BINARY_CONFLICT;
  }
}
