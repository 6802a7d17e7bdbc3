package org.keelsat.core.store;

import org.keelsat.core.util.Capacity;
import org.keelsat.core.util.ListPool;
import org.keelsat.core.util.Loops;

/**
 * Unit propagation over two watched literals (Moskewicz et al. 2001), with blocking literals and a
 * saved search position (Gent 2013). Most of a solve is spent here.
 *
 * <p>A watch list takes three passes: select, visit, move. That spares the least predictable
 * branch, and keeps calls and rare cases out of the visit, so the JIT compiles it early and only
 * once.
 */
public final class Propagator {
  public static final int NO_CONFLICT = -1;

  /** No clause starts at this word. */
  private static final int NOTHING_IGNORED = 0;

  /** Watches that take fewer words, a megabyte, are likely in the cache. */
  private static final int CACHED_WORDS = 1 << 18;

  private static final int FETCHED_LISTS = 32;

  private final Formula formula;
  private final Assignment assignment;
  private final Arena arena;
  private final ListPool lists;
  private final Counters counters;
  private int ignored = NOTHING_IGNORED;

  /** Positions in the pool: of the watches to visit, and then of those to move. */
  private int[] selected = {};

  private int moving;

  /** Only keeps the JIT from dropping the reads of {@link #fetchLists}. */
  @SuppressWarnings("unused")
  private int touched;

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
    int[] levels = assignment.levels();
    int level = assignment.decisionLevel();
    int lowestPlain = Math.max(1, level);
    int first = assignment.propagated();
    int next = first;
    int fetched = lists.extent() < CACHED_WORDS ? Integer.MAX_VALUE : first;
    int conflict = NO_CONFLICT;
    while (conflict == NO_CONFLICT && next < assignment.size()) {
      if (next >= fetched) {
        fetched = fetchLists(next);
      }
      int falsified = trail[next++] ^ 1;
      int count = selectUnblocked(falsified);
      if (count > 0) {
        int before = assignment.size();
        conflict = visit(falsified, count, level);
        if (moving > 0) {
          moveWatches(falsified);
        }
        if (levels[falsified >> 1] < lowestPlain) {
          settleLevels(before);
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
    if (!formula.isContradictory() && propagate() != NO_CONFLICT) {
      formula.contradict();
    }
    return !formula.isContradictory();
  }

  /** Makes a literal true at the highest level among the other literals of its reason. */
  public void imply(int literal, int reason) {
    assignment.assign(literal, assignment.decisionLevel(), reason);
    settleLevels(assignment.size() - 1);
  }

  /** Reads a word of each of the next lists, so that their cache misses overlap. */
  private int fetchLists(int from) {
    final int[] trail = assignment.trail();
    final int[] heads = lists.heads();
    final int[] watches = lists.items();
    int end = Math.min(assignment.size(), from + FETCHED_LISTS);
    int sum = 0;
    int position = end;
    do {
      position = Loops.previous(position);
      sum += watches[heads[ListPool.HEAD * (trail[position] ^ 1)]];
    } while (position != from);
    touched += sum;
    return end;
  }

  /** Notes the watches whose blocker is not true, without branching on that. */
  private int selectUnblocked(int falsified) {
    final byte[] values = assignment.values();
    final int[] watches = lists.items();
    final int start = lists.start(falsified);
    final int end = lists.end(falsified);
    if (selected.length < lists.longestRoom()) {
      selected = new int[Capacity.atLeast(2L * lists.longestRoom())];
    }
    final int[] positions = selected;
    int count = 0;
    for (int at = start; at != end; at += 2) {
      positions[count] = at;
      count += (values[watches[at]] - 1) >>> 31;
    }
    counters.ticks += 1 + ((end - start) >> 5) + count;
    return count;
  }

  /** Finds each selected clause true, unit or false, or gives it a new second literal to watch. */
  private int visit(int falsified, int count, int level) {
    final byte[] values = assignment.values();
    final int[] words = arena.words();
    final int[] watches = lists.items();
    final int[] positions = selected;
    int moved = 0;
    int conflict = NO_CONFLICT;
    nextWatch:
    for (int i = 0; i != count; i++) {
      int at = positions[i];
      int reason = watches[at + 1];
      int other = watches[at];
      if (reason == Watches.BINARY) {
        reason = Assignment.binaryReason(falsified);
      } else {
        int clause = reason;
        other = words[clause] ^ words[clause + 1] ^ falsified;
        watches[at] = other;
        // The ignored clause counts as true; a branch of its own would cost a recompilation.
        if (values[other] + 2 * (((clause ^ ignored) - 1) >>> 31) > 0) {
          continue;
        }
        // One circular loop: the JIT would unroll two counted ones, at a loss for so few rounds.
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
            positions[moved++] = at;
            continue nextWatch;
          }
          candidate = candidate + 1 == end ? clause + 2 : candidate + 1;
        } while (candidate != start);
      }
      if (values[other] == 0) {
        assignment.assign(other, level, reason);
      } else if (values[other] < 0) {
        words[Arena.BINARY_CONFLICT] = falsified;
        words[Arena.BINARY_CONFLICT + 1] = other;
        conflict = Math.max(reason, Arena.BINARY_CONFLICT);
        break;
      }
    }
    moving = moved;
    return conflict;
  }

  /** Hands each watch to its clause's new second literal, and fills its place from the end. */
  private void moveWatches(int falsified) {
    final int[] words = arena.words();
    final int[] positions = selected;
    int end = lists.end(falsified);
    int left = moving;
    counters.ticks += left;
    do {
      left = Loops.previous(left);
      int hole = positions[left];
      int[] watches = lists.items();
      int blocker = watches[hole];
      int clause = watches[hole + 1];
      end -= 2;
      watches[hole] = watches[end];
      watches[hole + 1] = watches[end + 1];
      lists.add(words[clause + 1], blocker, clause);
    } while (left != 0);
    lists.truncate(falsified, end);
  }

  /** Lowers the literals from a trail position on to the highest level in their reasons. */
  private void settleLevels(int from) {
    for (int position = from; position < assignment.size(); position++) {
      int literal = assignment.trail()[position];
      int level = highestOtherLevel(literal, assignment.reason(literal >> 1));
      assignment.lower(literal >> 1, level);
      if (level == 0) {
        formula.proof.addUnit(literal);
        counters.count(Counter.FIXED_VARIABLES);
      }
    }
  }

  private int highestOtherLevel(int literal, int reason) {
    if (reason < Assignment.NO_REASON) {
      return assignment.level(Assignment.binaryReason(reason) >> 1);
    }
    int level = 0;
    for (int index = arena.size(reason) - 1; index >= 0; index--) {
      int other = arena.literal(reason, index);
      level = other == literal ? level : Math.max(level, assignment.level(other >> 1));
    }
    return level;
  }
}
