package org.keelsat.core.store;

import org.keelsat.core.util.IntList;
import org.keelsat.core.util.ListPool;
import org.keelsat.spi.IntSlice;

/**
 * Builds and drops watches in bulk, and closes the arena's holes on the way. Attaching a large
 * formula takes longer than a short call may have, so it stops with the budget, after at least one
 * stretch, and the next call goes on from there.
 */
public final class Attacher {
  private static final int STRETCH = 1 << 12;

  /** Attaching passes through these in order, from the first or from {@link #ADDED}. */
  private enum State {
    /** No clause is watched, and the lists hold something else. */
    LENT,
    /** No clause is watched, and the lists are empty. */
    DETACHED,
    /** The clauses before the cursor have told the lists how much room they need. */
    MEASURING,
    /** The lists have their room, and watch the clauses before the first detached one. */
    FILLING,
    /** The lists before the cursor have their binary clauses first. Only speed depends on that. */
    ORDERING,
    /** New clauses wait behind those that are watched. */
    ADDED,
    /** The new clauses have their room, and some of them are watched. */
    EXTENDING,
    /** Every clause is watched, as propagation needs. */
    ATTACHED
  }

  private final ClauseStore store;
  private final Arena arena;
  private final Assignment assignment;
  private final Watches watches;
  private final WatchLayout layout;
  private final IntList scratch = new IntList();
  private State state = State.DETACHED;

  /** An index of the arena's list. It means nothing while all are attached. */
  private int firstDetached;

  private int cursor;

  Attacher(ClauseStore store) {
    this.store = store;
    arena = store.arena;
    assignment = store.assignment;
    watches = store.watches;
    layout = new WatchLayout(store);
  }

  public boolean isAttached() {
    return state == State.ATTACHED;
  }

  /** Tells whether no clause is watched, so that the binary ones are in the arena. */
  public boolean isDetached() {
    return state == State.LENT || state == State.DETACHED || state == State.MEASURING;
  }

  /** Returns the index in the arena's list from which clauses are detached. */
  public int firstDetached() {
    return isAttached() ? arena.clauses().size() : firstDetached;
  }

  /** Must precede the addition of a detached clause. */
  void expectClause() {
    if (state == State.ATTACHED) {
      state = State.ADDED;
      firstDetached = arena.clauses().size();
    }
  }

  /** At level 0, drops all watches, moving the binary clauses into the arena. */
  public void detachAll() {
    assert assignment.decisionLevel() == 0;
    store.irredundant.forEachWatchedBinary(this::storeBinary);
    if (state != State.DETACHED) {
      watches.lists().clear();
    }
    state = State.DETACHED;
    firstDetached = 0;
  }

  /** While no clause is watched, hands out the empty lists for another use, to save memory. */
  public ListPool lendLists() {
    assert isDetached();
    watches.lists().clear();
    state = State.LENT;
    return watches.lists();
  }

  /**
   * Attaches the detached clauses, which lose what is true or false at level 0. Returns false if
   * the budget ran out first.
   */
  public boolean attach() {
    assert isAttached() || assignment.decisionLevel() == 0;
    while (!isAttached()) {
      State before = state;
      state = advance();
      if (state == before && store.budget.poll()) {
        return false;
      }
      cursor = state == before ? cursor : 0;
    }
    return true;
  }

  /** At level 0, deletes a detached clause that is true, or strips its false literals. */
  public void clean(int clause) {
    if (assignment.size() > 0 && hasValue(clause)) {
      strip(clause);
    }
  }

  /** Does one stretch of the work of this state, and returns the state that follows it. */
  private State advance() {
    return switch (state) {
      case LENT -> {
        watches.lists().clear();
        yield State.DETACHED;
      }
      case DETACHED -> {
        if (arena.learnedFrom() < arena.clauses().size()) {
          arena.dropGarbage();
        }
        yield State.MEASURING;
      }
      case MEASURING -> measure() ? State.FILLING : state;
      case FILLING -> fill() ? State.ORDERING : state;
      case ORDERING -> order() ? afterOrdering() : state;
      case ADDED -> {
        layout.makeRoom(firstDetached);
        yield State.EXTENDING;
      }
      case EXTENDING -> fill() ? State.ATTACHED : state;
      case ATTACHED -> state;
    };
  }

  private boolean measure() {
    int end = Math.min(arena.clauses().size(), cursor + STRETCH);
    layout.announce(cursor, end);
    cursor = end;
    if (end < arena.clauses().size()) {
      return false;
    }
    layout.layOut();
    return true;
  }

  /** Closing the gap moves the rest of the list, so this goes on for as long as the budget does. */
  private boolean fill() {
    IntList clauses = arena.clauses();
    int next = firstDetached;
    do {
      int end = Math.min(clauses.size(), next + STRETCH);
      store.counters.ticks += 2L * (end - next);
      for (; next < end; next++) {
        attachNext(clauses.get(next));
      }
    } while (next < clauses.size() && !store.budget.isSpent());
    arena.closeGap(firstDetached, next);
    return firstDetached == clauses.size();
  }

  /** A long clause slides down to follow the attached ones, and a binary one leaves the arena. */
  private void attachNext(int clause) {
    if (!arena.isGarbage(clause)) {
      clean(clause);
    }
    if (arena.isGarbage(clause)) {
      return;
    }
    int first = arena.literal(clause, 0);
    int second = arena.literal(clause, 1);
    if (arena.size(clause) == 2) {
      watches.addBinary(first, second);
    } else {
      int moved = arena.slide(clause, firstDetached++);
      arena.resetSearch(moved);
      watches.add(moved, first, second);
    }
  }

  private boolean order() {
    int literals = 2 * assignment.variableCount();
    for (int end = Math.min(literals, cursor + STRETCH); cursor < end; cursor++) {
      watches.tidy(cursor, Integer.MAX_VALUE);
    }
    return cursor == literals;
  }

  private State afterOrdering() {
    return firstDetached < arena.clauses().size() ? State.ADDED : State.ATTACHED;
  }

  private boolean storeBinary(IntSlice clause) {
    scratch.clear();
    scratch.add(clause.get(0));
    scratch.add(clause.get(1));
    arena.addIrredundant(scratch.array(), 2);
    return true;
  }

  private boolean hasValue(int clause) {
    for (int index = 0; index < arena.size(clause); index++) {
      if (assignment.value(arena.literal(clause, index)) != 0) {
        return true;
      }
    }
    return false;
  }

  private void strip(int clause) {
    scratch.clear();
    for (int index = 0; index < arena.size(clause); index++) {
      int literal = arena.literal(clause, index);
      if (assignment.value(literal) > 0) {
        store.delete(clause);
        return;
      } else if (assignment.value(literal) == 0) {
        scratch.add(literal);
      }
    }
    store.replace(clause, scratch);
  }
}
