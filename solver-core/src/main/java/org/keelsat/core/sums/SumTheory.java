package org.keelsat.core.sums;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.keelsat.core.search.Theory;
import org.keelsat.core.store.Counter;
import org.keelsat.core.store.Counters;
import org.keelsat.core.util.Capacity;
import org.keelsat.core.util.IntList;

/**
 * Propagates rows by counting their <em>slack</em>: the weight that may still become false. A term
 * that is heavier than the slack must be true. Memory is linear in the terms, and a reason is
 * worked out only when it is asked for.
 */
public final class SumTheory implements Theory {
  private static final int FREE = 0;

  private static final class State {
    final Row row;
    final long heaviest;
    long slack;
    boolean queued;

    /**
     * The terms before this index have values, unless something was taken back since that count.
     */
    int cursor;

    long undoneAtCursor;

    /** The ticks of its explanations. */
    long cost;

    State(Row row) {
      this.row = row;
      heaviest = row.weights[0];
    }
  }

  /** The rows that have one literal, and its weight in each. */
  private static final class Uses {
    State[] states = new State[2];
    long[] weights = new long[2];
    int size;

    void add(State state, long weight) {
      if (size == states.length) {
        states = Arrays.copyOf(states, 2 * size);
        weights = Arrays.copyOf(weights, 2 * size);
      }
      states[size] = state;
      weights[size++] = weight;
    }

    /** Young rows go first, and are near the end. */
    @SuppressWarnings("ReferenceEquality")
    void remove(State state) {
      int index = size - 1;
      while (states[index] != state) {
        index--;
      }
      states[index] = states[--size];
      weights[index] = weights[size];
    }
  }

  private final Counters counters;
  private final IdentityHashMap<Row, State> states = new IdentityHashMap<>();
  private final ArrayDeque<State> queue = new ArrayDeque<>();

  /** By literal: its rows, and while it is true its place among the true ones, from 1. */
  private @Nullable Uses[] uses = {};

  private int[] places = {};

  /** By literal that was implied: the row that did so, and how many literals were true by then. */
  private @Nullable State[] authors = {};

  private int[] knownThen = {};
  private int known;
  private long undone;

  public SumTheory(Counters counters) {
    this.counters = counters;
  }

  public boolean isEmpty() {
    return states.isEmpty();
  }

  /** Returns the ticks that the explanations of one of its rows have cost. */
  public long costOf(Row row) {
    return Objects.requireNonNull(states.get(row)).cost;
  }

  public void add(Row row) {
    State state = new State(row);
    states.put(row, state);
    state.slack = row.spare;
    counters.ticks += row.literals.length;
    for (int i = 0; i < row.literals.length; i++) {
      int literal = row.literals[i];
      reach(literal);
      Uses list = uses[literal];
      if (list == null) {
        list = new Uses();
        uses[literal] = list;
      }
      list.add(state, row.weights[i]);
      state.slack -= places[literal ^ 1] == FREE ? 0 : row.weights[i];
    }
    enqueue(state);
  }

  /** No literal that the row has implied may be explained afterwards. */
  public void remove(Row row) {
    State state = Objects.requireNonNull(states.remove(row));
    state.slack = Long.MAX_VALUE;
    for (int literal : row.literals) {
      Objects.requireNonNull(uses[literal]).remove(state);
      authors[literal] = null;
    }
  }

  @Override
  public void onAssign(int literal) {
    reach(literal);
    places[literal] = ++known;
    Uses list = uses[literal ^ 1];
    if (list != null) {
      counters.ticks += (list.size + 1) >> 1;
      for (int i = 0; i < list.size; i++) {
        State state = list.states[i];
        state.slack -= list.weights[i];
        if (state.slack < state.heaviest) {
          enqueue(state);
        }
      }
    }
  }

  @Override
  public void onUnassign(int literal) {
    places[literal] = FREE;
    known--;
    undone++;
    Uses list = uses[literal ^ 1];
    for (int i = 0; list != null && i < list.size; i++) {
      list.states[i].slack += list.weights[i];
    }
  }

  @Override
  public int propagate() {
    for (State state = queue.peek(); state != null; state = queue.peek()) {
      int literal = state.slack < 0 ? latestFalse(state.row) : nextForced(state);
      if (literal != NOTHING) {
        authors[literal] = state;
        knownThen[literal] = known;
        return literal;
      }
      queue.remove().queued = false;
    }
    return NOTHING;
  }

  /** Takes heavy terms first, and no more than are needed. */
  @Override
  public void explain(int literal, IntList falseLiterals) {
    State state = Objects.requireNonNull(authors[literal]);
    Row row = state.row;
    int own = 0;
    while (row.literals[own] != literal) {
      own++;
    }
    long spare = row.spare - row.weights[own];
    int index = 0;
    for (; spare >= 0; index++) {
      int place = places[row.literals[index] ^ 1];
      if (place != FREE && place <= knownThen[literal] && index != own) {
        falseLiterals.add(row.literals[index]);
        spare -= row.weights[index];
      }
    }
    long ticks = 1L + ((own + index) >> 3) + (falseLiterals.size() >> 1);
    state.cost += ticks;
    counters.ticks += ticks;
    counters.count(Counter.SUM_EXPLANATIONS);
  }

  /** Propagation has found each row that is false. */
  @Override
  public boolean accepts(IntList falseClause) {
    return true;
  }

  private int nextForced(State state) {
    Row row = state.row;
    int first = state.undoneAtCursor == undone ? state.cursor : 0;
    int forced = NOTHING;
    int index = first;
    for (; index < row.weights.length && row.weights[index] > state.slack; index++) {
      int literal = row.literals[index];
      if (places[literal] == FREE && places[literal ^ 1] == FREE) {
        forced = literal;
        break;
      }
    }
    counters.ticks += (index - first) >> 2;
    state.cursor = index;
    state.undoneAtCursor = undone;
    return forced;
  }

  private int latestFalse(Row row) {
    counters.ticks += row.literals.length >> 2;
    int latest = row.literals[0];
    for (int literal : row.literals) {
      latest = places[literal ^ 1] > places[latest ^ 1] ? literal : latest;
    }
    return latest;
  }

  private void enqueue(State state) {
    if (!state.queued) {
      state.queued = true;
      queue.add(state);
    }
  }

  private void reach(int literal) {
    if ((literal | 1) >= places.length) {
      int length = 2 * Capacity.atLeast((literal >> 1) + 1L);
      uses = Arrays.copyOf(uses, length);
      places = Arrays.copyOf(places, length);
      authors = Arrays.copyOf(authors, length);
      knownThen = Arrays.copyOf(knownThen, length);
    }
  }
}
