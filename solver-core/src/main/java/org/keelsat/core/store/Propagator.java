package org.keelsat.core.store;

import org.keelsat.core.util.Capacity;
import org.keelsat.core.util.ListPool;

/**
 * Unit propagation over two watched literals (Moskewicz et al. 2001), with blocking literals and a
 * saved search position (Gent 2013). Most of a solve is spent here.
 *
 * <p>The lists of several waiting literals form a batch, which takes three passes: select, visit,
 * move. That spares the least predictable branches, a blocker's and those that end short loops.
 */
public final class Propagator {
  public static final int NO_CONFLICT = -1;

  private static final int NO_LITERAL = -1;

  /** No clause starts at this word. */
  private static final int NOTHING_IGNORED = 0;

  /** Watches that take fewer words, a megabyte, are likely in the cache. */
  private static final int CACHED_WORDS = 1 << 18;

  private static final int FETCHED_LISTS = 32;

  /** A batch takes no further list once it has so many. A conflict wastes the rest of them. */
  private static final int ENOUGH_VISITS = 32;

  private final ClauseStore store;
  private final Assignment assignment;
  private final Arena arena;
  private final ListPool lists;
  private final Counters counters;
  private int ignored = NOTHING_IGNORED;

  /** The trail position where the next batch begins. */
  private int next;

  /** Negative if a literal of the batch is of level 0, or of a lower one than the current. */
  private int belowPlain;

  /**
   * The watches to visit, and then those to move: a list's literal above a position in the pool.
   */
  private long[] selected = {};

  /** For each watch to move, its new list. That is of no false literal, so of none in the batch. */
  private int[] destinations = {};

  private int moving;

  /** Only keeps the JIT from dropping the reads of {@link #fetchLists}. */
  @SuppressWarnings("unused")
  private int touched;

  Propagator(ClauseStore store) {
    this.store = store;
    assignment = store.assignment;
    arena = store.arena;
    lists = store.watches.lists();
    counters = store.counters;
  }

  /** Propagates to a fixpoint, or returns a clause that is false. */
  public int propagate() {
    assert store.attacher.isAttached();
    int level = assignment.decisionLevel();
    int lowestPlain = Math.max(1, level);
    int first = assignment.propagated();
    int fetched = lists.extent() < CACHED_WORDS ? Integer.MAX_VALUE : first;
    int conflict = NO_CONFLICT;
    next = first;
    for (int size; conflict == NO_CONFLICT && next < (size = assignment.size()); ) {
      if (next >= fetched) {
        fetched = fetchLists(next);
      }
      int count = selectUnblocked(Math.min(size, fetched), lowestPlain);
      if (count > 0) {
        conflict = visit(count, level);
        if (moving > 0) {
          moveWatches();
        }
        if (belowPlain < 0) {
          settleLevels(size);
        }
      }
    }
    assignment.setPropagated(next);
    counters.propagations += next - first;
    return conflict;
  }

  /** Propagates as if one long clause were absent. Only backtracking repairs its watches. */
  public int propagateWithout(int clause) {
    ignored = clause;
    int conflict = propagate();
    ignored = NOTHING_IGNORED;
    return conflict;
  }

  /** Propagates at level 0, and tells whether the formula is still free of contradiction. */
  public boolean propagateUnits() {
    if (!store.isContradictory() && propagate() != NO_CONFLICT) {
      store.contradict();
    }
    return !store.isContradictory();
  }

  /** Makes a literal true at the highest level among the other literals of its reason. */
  public void imply(int literal, int reason) {
    assignment.assign(literal, assignment.decisionLevel(), reason);
    settleLevels(assignment.size() - 1);
    assert assignment.level(literal >> 1) == 0 || store.reasons.implies(reason, literal);
  }

  /** Takes a conflict of the arena as the reason of its first literal, which is now free. */
  public void implyFirst(int conflict) {
    int reason =
        conflict == Arena.BINARY_CONFLICT ? Reasons.binary(arena.literal(conflict, 1)) : conflict;
    imply(arena.literal(conflict, 0), reason);
  }

  /** Makes a literal true at the current level, above 0, and leaves its reason until it is read. */
  public void implyLazily(int literal) {
    assert assignment.decisionLevel() > 0;
    assignment.assign(literal, assignment.decisionLevel(), Reasons.LAZY);
  }

  /** Reads a word of each of the next lists, so that their cache misses overlap. */
  private int fetchLists(int from) {
    final int[] trail = assignment.trail();
    final int[] heads = lists.heads();
    final int[] watches = lists.items();
    int end = Math.min(assignment.size(), from + FETCHED_LISTS);
    int sum = 0;
    for (int position = from; position < end; position++) {
      sum += watches[heads[ListPool.HEAD * (trail[position] ^ 1)]];
    }
    touched += sum;
    return end;
  }

  /**
   * Takes the next batch, which ends at a trail position or earlier, and notes the watches whose
   * blocker is not true, without branching on that.
   */
  private int selectUnblocked(int to, int lowestPlain) {
    if (selected.length < lists.longestRoom() + ENOUGH_VISITS) {
      growSelection();
    }
    final byte[] values = assignment.values();
    final int[] trail = assignment.trail();
    final int[] levels = assignment.levels();
    final int[] heads = lists.heads();
    final int[] watches = lists.items();
    final long[] entries = selected;
    int position = next;
    int count = 0;
    int below = 0;
    int lines = 0;
    do {
      int falsified = trail[position++] ^ 1;
      int at = heads[ListPool.HEAD * falsified];
      int end = heads[ListPool.HEAD * falsified + ListPool.END];
      below |= levels[falsified >> 1] - lowestPlain;
      lines += 1 + ((end - at) >> 5);
      for (long owner = (long) falsified << 32; at != end; at += 2) {
        entries[count] = owner | at;
        count += (values[watches[at]] - 1) >>> 31;
      }
    } while (((position - to) & (count - ENOUGH_VISITS)) < 0);
    next = position;
    belowPlain = below;
    counters.ticks += lines + (long) count;
    return count;
  }

  private void growSelection() {
    selected = new long[Capacity.forBulk(lists.longestRoom() + ENOUGH_VISITS, selected.length)];
    destinations = new int[selected.length];
  }

  /** Finds each selected clause true, unit or false, or gives it a new second literal to watch. */
  private int visit(int count, int level) {
    final byte[] values = assignment.values();
    final int[] words = arena.words();
    final int[] watches = lists.items();
    final long[] entries = selected;
    final int[] goals = destinations;
    int moved = 0;
    int conflict = NO_CONFLICT;

    for (int i = 0; i < count; i++) {
      long entry = entries[i];
      int at = (int) entry;
      int falsified = (int) (entry >> 32);
      int reason = watches[at + 1];
      int other = watches[at];
      if (reason == Watches.BINARY) {
        reason = Reasons.binary(falsified);
      } else {
        int clause = reason;
        other = words[clause] ^ words[clause + 1] ^ falsified;
        watches[at] = other;
        if (values[other] > 0 || clause == ignored) {
          continue;
        }
        int replacement = rewatch(words, values, clause, falsified, other);
        if (replacement != NO_LITERAL) {
          goals[moved] = replacement;
          entries[moved++] = entry;
          continue;
        }
      }
      if (values[other] == 0) {
        assignment.assign(other, level, reason);
      } else if (values[other] < 0) {
        words[Arena.BINARY_CONFLICT] = falsified;
        words[Arena.BINARY_CONFLICT + 1] = other;
        conflict = Math.max(reason, Arena.BINARY_CONFLICT);
        next = assignment.position(falsified >> 1) + 1;
        break;
      }
    }
    moving = moved;
    return conflict;
  }

  /**
   * Puts a literal that is not false in the place of a watched one that is, and returns it. The
   * search goes round the clause from where the last one ended.
   */
  private static int rewatch(int[] words, byte[] values, int clause, int falsified, int other) {
    int end = clause + words[clause + Arena.SIZE];
    int start = clause + words[clause + Arena.SEARCH_POSITION];
    int candidate = start;
    do {
      int literal = words[candidate];
      if (values[literal] >= 0) {
        words[clause + Arena.SEARCH_POSITION] = candidate - clause;
        words[clause] = other;
        words[clause + 1] = literal;
        words[candidate] = falsified;
        return literal;
      }
      candidate = candidate + 1 == end ? clause + 2 : candidate + 1;
    } while (candidate != start);
    return NO_LITERAL;
  }

  /** Hands each watch to its new list, last first, and fills its place from the old one's end. */
  private void moveWatches() {
    final long[] entries = selected;
    final int[] heads = lists.heads();
    counters.ticks += moving;
    for (int left = moving - 1; left >= 0; left--) {
      int hole = (int) entries[left];
      int head = ListPool.HEAD * (int) (entries[left] >> 32);
      int end = heads[head + ListPool.END] - 2;
      heads[head + ListPool.END] = end;
      int[] watches = lists.items();
      int blocker = watches[hole];
      int clause = watches[hole + 1];
      watches[hole] = watches[end];
      watches[hole + 1] = watches[end + 1];
      lists.add(destinations[left], blocker, clause);
    }
  }

  /** Lowers the literals from a trail position on to the highest level in their reasons. */
  private void settleLevels(int from) {
    for (int position = from; position < assignment.size(); position++) {
      int literal = assignment.trail()[position];
      int level = highestOtherLevel(literal, assignment.reason(literal >> 1));
      assignment.lower(literal >> 1, level);
      if (level == 0) {
        counters.count(Counter.FIXED_VARIABLES);
        store.proof.addUnit(literal);
      }
    }
  }

  private int highestOtherLevel(int literal, int reason) {
    Reasons reasons = store.reasons;
    int level = 0;
    for (int index = reasons.size(reason) - 1; index >= 0; index--) {
      int other = reasons.literal(reason, index);
      level = other == literal ? level : Math.max(level, assignment.level(other >> 1));
    }
    return level;
  }
}
