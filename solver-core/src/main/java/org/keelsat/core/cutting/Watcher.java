package org.keelsat.core.cutting;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.keelsat.core.store.Counters;
import org.keelsat.core.util.IntSort;

/**
 * Propagates by watches. A count watches one literal more than its degree. A weighted constraint
 * watches enough weight to spare its heaviest term, or else all that is not false (Devriendt 2020).
 */
final class Watcher {
  private enum Visit {
    KEPT,
    MOVED,
    CONFLICT
  }

  private final Trail trail;
  private final Counters counters;
  private WatchList[] counts = {};
  private WatchList[] weighted = {};

  /** The watch slacks have heard of this much of the trail. */
  private int propagated;

  private long undone;

  Watcher(Trail trail, Counters counters) {
    this.trail = trail;
    this.counters = counters;
  }

  void grow(int variables) {
    counts = grown(counts, 2 * variables);
    weighted = grown(weighted, 2 * variables);
  }

  /**
   * Watches a constraint that is not false, and none of whose false literals waits to be
   * propagated.
   */
  void attach(Constraint constraint) {
    counters.ticks += constraint.literals.length;
    long[] weights = constraint.weights;
    if (weights == null) {
      attachCount(constraint);
      return;
    }
    constraint.watchSlack = -constraint.degree;
    watchMore(constraint, weights);
    if (constraint.watchSlack < weights[0]) {
      // The latest false terms come back first.
      int[] order =
          IntStream.range(0, weights.length).filter(i -> !constraint.watched[i]).toArray();
      IntSort.sort(
          order, (one, other) -> rank(constraint.literals[other]) - rank(constraint.literals[one]));
      long missing = weights[0] - constraint.watchSlack;
      for (int i = 0; i < order.length && missing > 0; i++) {
        watch(constraint, order[i]);
        missing -= weights[order[i]];
      }
      force(constraint, weights);
    }
  }

  /** Returns a constraint that is false, if it meets one. */
  @Nullable Constraint propagate() {
    for (; propagated < trail.literals.size(); propagated++) {
      int falsified = trail.literals.get(propagated) ^ 1;
      Constraint conflict = visitCounts(counts[falsified]);
      conflict = conflict != null ? conflict : visitWeighted(weighted[falsified]);
      if (conflict != null) {
        return conflict;
      }
    }
    return null;
  }

  /** Takes the last literal off the trail, and returns it. */
  int undo() {
    int literal = trail.pop();
    undone++;
    if (propagated > trail.literals.size()) {
      propagated--;
      restore(weighted[literal ^ 1], 0);
    }
    return literal;
  }

  void dropDeleted() {
    counters.ticks += counts.length;
    Arrays.stream(counts).forEach(WatchList::dropDeleted);
    Arrays.stream(weighted).forEach(WatchList::dropDeleted);
  }

  private void attachCount(Constraint count) {
    int[] literals = count.literals;
    int degree = (int) count.degree;
    IntSort.sort(literals, (one, other) -> rank(other) - rank(one));
    for (int i = 0; i <= degree && degree < literals.length; i++) {
      counts[literals[i]].add(count, i);
    }
    count.nextWatch = degree + 1;
    if (degree == literals.length || trail.isFalse(literals[degree])) {
      forceWatches(count, degree);
    }
  }

  private int rank(int literal) {
    return trail.isFalse(literal) ? trail.positions[literal >> 1] : Integer.MAX_VALUE;
  }

  private @Nullable Constraint visitCounts(WatchList list) {
    counters.ticks += 1 + list.size;
    for (int at = list.size - 1; at >= 0; at--) {
      Visit visit = visitCount(list.constraints[at], list.indices[at]);
      if (visit == Visit.MOVED) {
        list.removeAt(at);
      } else if (visit == Visit.CONFLICT) {
        return list.constraints[at];
      }
    }
    return null;
  }

  private Visit visitCount(Constraint count, int index) {
    int[] literals = count.literals;
    byte[] values = trail.values;
    int watches = (int) count.degree + 1;
    if (watches == 2 && values[literals[1 - index]] > 0) {
      return Visit.KEPT;
    }
    for (int left = literals.length - watches, at = count.nextWatch; left > 0; left--, at++) {
      at = at == literals.length ? watches : at;
      int literal = literals[at];
      if (values[literal] >= 0) {
        counters.ticks += 1 + ((literals.length - watches - left) >> 3);
        count.nextWatch = at;
        literals[at] = literals[index];
        literals[index] = literal;
        counts[literal].add(count, index);
        return Visit.MOVED;
      }
    }
    counters.ticks += literals.length >> 2;
    for (int i = 0; i < watches; i++) {
      if (i != index && values[literals[i]] < 0) {
        return Visit.CONFLICT;
      }
    }
    forceWatches(count, watches);
    return Visit.KEPT;
  }

  private void forceWatches(Constraint count, int end) {
    for (int i = 0; i < end; i++) {
      if (trail.values[count.literals[i]] == 0) {
        trail.assign(count.literals[i], count);
      }
    }
  }

  /** After a conflict the literal counts as unheard of, so those that have heard must forget it. */
  private @Nullable Constraint visitWeighted(WatchList list) {
    counters.ticks += 2L * list.size;
    for (int at = list.size - 1; at >= 0; at--) {
      Visit visit = visitWeighted(list.constraints[at], list.indices[at]);
      if (visit == Visit.MOVED) {
        list.removeAt(at);
      } else if (visit == Visit.CONFLICT) {
        restore(list, at);
        return list.constraints[at];
      }
    }
    return null;
  }

  private Visit visitWeighted(Constraint constraint, int index) {
    long[] weights = Objects.requireNonNull(constraint.weights);
    constraint.watchSlack -= weights[index];
    watchMore(constraint, weights);
    if (constraint.watchSlack >= weights[0]) {
      constraint.watched[index] = false;
      return Visit.MOVED;
    } else if (constraint.watchSlack < 0) {
      return Visit.CONFLICT;
    }
    force(constraint, weights);
    return Visit.KEPT;
  }

  private void watchMore(Constraint constraint, long[] weights) {
    if (constraint.scannedAt != undone) {
      constraint.scannedAt = undone;
      constraint.nextWatch = 0;
      constraint.nextForced = 0;
    }
    int index = constraint.nextWatch;
    for (; index < weights.length && constraint.watchSlack < weights[0]; index++) {
      if (!constraint.watched[index] && !trail.isFalse(constraint.literals[index])) {
        watch(constraint, index);
        constraint.watchSlack += weights[index];
      }
    }
    counters.ticks += (index - constraint.nextWatch) >> 3;
    constraint.nextWatch = index;
  }

  private void watch(Constraint constraint, int index) {
    counters.ticks++;
    constraint.watched[index] = true;
    weighted[constraint.literals[index]].add(constraint, index);
  }

  private void force(Constraint constraint, long[] weights) {
    int index = constraint.nextForced;
    for (; index < weights.length && weights[index] > constraint.watchSlack; index++) {
      if (trail.values[constraint.literals[index]] == 0) {
        trail.assign(constraint.literals[index], constraint);
      }
    }
    counters.ticks += (index - constraint.nextForced) >> 3;
    constraint.nextForced = index;
  }

  private static void restore(WatchList list, int from) {
    for (int at = from; at < list.size; at++) {
      list.constraints[at].watchSlack += list.constraints[at].weight(list.indices[at]);
    }
  }

  private static WatchList[] grown(WatchList[] lists, int length) {
    WatchList[] more = new WatchList[length];
    Arrays.setAll(more, i -> i < lists.length ? lists[i] : new WatchList());
    return more;
  }
}
