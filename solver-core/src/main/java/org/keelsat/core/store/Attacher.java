package org.keelsat.core.store;

import org.keelsat.core.util.Capacity;
import org.keelsat.core.util.IntList;
import org.keelsat.core.util.ListPool;
import org.keelsat.core.util.Loops;

/** Builds and drops watches in bulk, and closes the arena's holes on the way. */
public final class Attacher {
  private static final int ALL = -1;
  private static final int STRIDE = 8;
  private static final int CLAUSES_BETWEEN_POLLS = 1 << 12;

  private final Formula formula;
  private final Arena arena;
  private final Assignment assignment;
  private final Watches watches;
  private final WatchLayout layout;
  private final IntList scratch = new IntList();
  private boolean[] tidied = {};

  /** The index in the arena's list from which clauses are detached, or {@link #ALL} attached. */
  private int detachedFrom;

  /** While attaching: how many clauses stay in the arena's list so far. */
  private int kept;

  /** True while no list holds a watch, so they can be laid out afresh. */
  private boolean unwatched = true;

  /** Set while lists that were laid out afresh are filled, and once they have a binary clause. */
  private boolean fresh;

  private boolean untidy;

  /** Set while a call that ran out of budget has left clauses detached, whose room is made. */
  private boolean begun;

  /** How much of the trail was propagated when the first of the added clauses came. */
  private int propagatedBefore;

  public Attacher(Formula formula) {
    this.formula = formula;
    arena = formula.arena;
    assignment = formula.assignment;
    watches = formula.watches;
    layout = new WatchLayout(formula);
  }

  /** Must precede the addition of detached clauses. */
  public void expectClauses() {
    if (detachedFrom == ALL) {
      detachedFrom = arena.clauses().size();
      propagatedBefore = assignment.propagated();
    }
  }

  /** Returns the index in the arena's list from which clauses are detached. */
  public int firstDetached() {
    return detachedFrom == ALL ? arena.clauses().size() : detachedFrom;
  }

  /** At level 0, drops all watches, moving the binary clauses into the arena. */
  public void detachAll() {
    layout.abandon();
    if (!unwatched) {
      int lists = 2 * assignment.variableCount();
      for (int literal = 0; literal < lists; literal += Capacity.STRIDE) {
        storeBinaries(literal, Math.min(lists, literal + Capacity.STRIDE));
      }
      watches.clear();
      unwatched = true;
    }
    detachedFrom = 0;
  }

  /**
   * At level 0, attaches the detached clauses. If that is all of them, they lose what is true or
   * false there. Returns false if the budget ran out first; the next call goes on from there.
   */
  public boolean attach() {
    if (detachedFrom != ALL && !attachDetached()) {
      return false;
    }
    untidy = untidy && !layout.putBinariesFirst();
    return !untidy;
  }

  private boolean attachDetached() {
    if (unwatched) {
      if (!layout.layOut()) {
        return false;
      }
      unwatched = false;
      fresh = true;
    } else if (!begun) {
      layout.makeRoom(detachedFrom);
    }
    IntList clauses = arena.clauses();
    kept = detachedFrom;
    int next = detachedFrom;
    boolean cleaning = needsCleaning();
    do {
      int end = Math.min(clauses.size(), next + CLAUSES_BETWEEN_POLLS);
      formula.counters.ticks += 2L * (end - next);
      attachStretch(next, end, cleaning);
      next = end;
    } while (next < clauses.size() && !formula.budget.isSpent());
    detachedFrom = next < clauses.size() ? kept : ALL;
    arena.closeGap(kept, next);
    begun = detachedFrom != ALL;
    fresh &= begun;
    return detachedFrom == ALL;
  }

  /** An added clause has only units that came after it, which propagation will yet see. */
  private boolean needsCleaning() {
    return assignment.size() > 0 && (fresh || assignment.propagated() != propagatedBefore);
  }

  /** At any level, with all clauses attached, removes the garbage among the learned clauses. */
  public void collectLearned() {
    IntList clauses = arena.clauses();
    kept = arena.learnedFrom();
    if (kept == clauses.size()) {
      return;
    }
    unwatchFrom(kept);
    for (int next = kept; next < clauses.size(); next += Capacity.STRIDE) {
      watchAgain(next, Math.min(clauses.size(), next + Capacity.STRIDE));
    }
    arena.closeGap(kept, clauses.size());
  }

  /** At level 0, deletes a detached clause that is true, or strips its false literals. */
  public void clean(int clause) {
    if (hasValue(arena.words(), clause, assignment.values())) {
      strip(clause);
    }
  }

  private static boolean hasValue(int[] words, int clause, byte[] values) {
    int assigned = 0;
    int left = words[clause + Arena.SIZE];
    do {
      left = Loops.previous(left);
      assigned |= values[words[clause + left]];
    } while (left != 0);
    return assigned != 0;
  }

  private void strip(int clause) {
    scratch.clear();
    for (int index = 0; index < arena.size(clause); index++) {
      int literal = arena.literal(clause, index);
      if (assignment.value(literal) > 0) {
        formula.delete(clause);
        return;
      } else if (assignment.value(literal) == 0) {
        scratch.add(literal);
      }
    }
    formula.replace(clause, scratch);
  }

  /** Attaches a stretch of the list, and first cleans each clause if that is wanted. */
  private void attachStretch(int from, int to, boolean cleaning) {
    for (int next = from; next < to; ) {
      int end = Loops.strideEnd(next, to, STRIDE);
      int plainEnd = cleaning ? firstWithValue(next, end) : end;
      next = attachPlain(next, plainEnd);
      if (next != end) {
        int clause = arena.clauses().get(next);
        if (next == plainEnd || !arena.isIrredundant(clause)) {
          attach(clause);
          next++;
        } else {
          watches.makeRoom(arena.literal(clause, 0), arena.literal(clause, 1));
        }
      }
    }
  }

  /** A clause that is learned or garbage counts as having one. */
  private int firstWithValue(int from, int to) {
    int[] clauses = arena.clauses().array();
    int[] words = arena.words();
    byte[] values = assignment.values();
    int index = from;
    while (index != to
        && arena.isIrredundant(clauses[index])
        && !hasValue(words, clauses[index], values)) {
      index = Loops.next(index);
    }
    return index;
  }

  /**
   * Watches a stretch of the list as it is, and returns the index where it stopped: before a clause
   * that is learned or garbage, or finds a list full.
   */
  // Until the JIT has caught up, each call or branch here would cost more than the work.
  private int attachPlain(int from, int to) {
    int[] clauses = arena.clauses().array();
    int[] words = arena.words();
    int[] heads = watches.lists().heads();
    int[] items = watches.lists().items();
    int place = arena.endBefore(kept) - Arena.FLAGS;
    int index = from;
    for (; index != to; index = (index + 1) & Integer.MAX_VALUE) {
      int clause = clauses[index];
      int size = words[clause + Arena.SIZE];
      int first = words[clause];
      int second = words[clause + 1];
      int firstEnd = heads[ListPool.HEAD * first + ListPool.END];
      int secondEnd = heads[ListPool.HEAD * second + ListPool.END];
      int stop = -(words[clause + Arena.FLAGS] & Arena.REDUNDANT);
      stop |= heads[ListPool.HEAD * first + ListPool.LIMIT] - firstEnd - 2;
      stop |= heads[ListPool.HEAD * second + ListPool.LIMIT] - secondEnd - 2;
      if (stop < 0) {
        break;
      }
      int watched = Watches.BINARY;
      if (size == 2) {
        untidy |= fresh;
      } else {
        watched = place;
        System.arraycopy(
            words, clause + Arena.FLAGS, words, place + Arena.FLAGS, size - Arena.FLAGS);
        words[place + Arena.SEARCH_POSITION] = 2;
        clauses[kept++] = place;
        place += size - Arena.FLAGS;
      }
      items[firstEnd] = second;
      items[firstEnd + 1] = watched;
      heads[ListPool.HEAD * first + ListPool.END] = firstEnd + 2;
      items[secondEnd] = first;
      items[secondEnd + 1] = watched;
      heads[ListPool.HEAD * second + ListPool.END] = secondEnd + 2;
    }
    return index;
  }

  /** Cleans a clause, and watches what is left of it. */
  private void attach(int clause) {
    if (!arena.isGarbage(clause)) {
      clean(clause);
    }
    if (arena.isGarbage(clause)) {
      return;
    } else if (arena.size(clause) == 2) {
      untidy |= fresh;
      watches.addBinary(arena.literal(clause, 0), arena.literal(clause, 1));
    } else {
      int moved = arena.slide(clause, kept++);
      arena.words()[moved + Arena.SEARCH_POSITION] = 2;
      watches.add(moved, arena.literal(moved, 0), arena.literal(moved, 1));
    }
  }

  /** Like attaching, but above level 0, so a clause may be a reason. */
  private void watchAgain(int from, int to) {
    for (int i = from; i != to; i++) {
      int clause = arena.clauses().get(i);
      if (!arena.isGarbage(clause)) {
        int implied = formula.impliedBy(clause);
        int moved = arena.slide(clause, kept++);
        if (implied >= 0) {
          assignment.setReason(implied >> 1, moved);
        }
        watches.add(moved, arena.literal(moved, 0), arena.literal(moved, 1));
      }
    }
  }

  private void storeBinaries(int fromLiteral, int toLiteral) {
    int[] heads = watches.lists().heads();
    int[] items = watches.lists().items();
    for (int literal = fromLiteral; literal != toLiteral; literal++) {
      int end = heads[ListPool.HEAD * literal + ListPool.END];
      for (int at = heads[ListPool.HEAD * literal]; at != end; at += 2) {
        if (items[at + 1] == Watches.BINARY && items[at] > literal) {
          int clause = arena.open(2);
          arena.words()[clause] = literal;
          arena.words()[clause + 1] = items[at];
          arena.close(2);
        }
      }
    }
  }

  /** Looks only at the lists that watch those clauses, which on a large formula are few. */
  private void unwatchFrom(int index) {
    if (tidied.length < 2 * assignment.variableCount()) {
      tidied = new boolean[2 * assignment.variableCount()];
    }
    IntList clauses = arena.clauses();
    scratch.clear();
    for (int i = index; i < clauses.size(); i += Capacity.STRIDE) {
      unwatch(i, Math.min(clauses.size(), i + Capacity.STRIDE), clauses.get(index));
    }
    int[] literals = scratch.array();
    for (int i = scratch.size() - 1; i >= 0; i--) {
      tidied[literals[i]] = false;
    }
  }

  private void unwatch(int from, int to, int firstDropped) {
    for (int watch = 2 * from; watch != 2 * to; watch++) {
      int literal = arena.literal(arena.clauses().get(watch >> 1), watch & 1);
      if (!tidied[literal]) {
        tidied[literal] = true;
        scratch.add(literal);
        watches.tidy(literal, firstDropped);
      }
    }
  }
}
