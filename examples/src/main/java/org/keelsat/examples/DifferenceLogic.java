package org.keelsat.examples;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.keelsat.Clause;
import org.keelsat.Model;
import org.keelsat.Propagator;

/**
 * A small theory of start times. A literal may switch on a constraint "this point is at least so
 * much after that one", and each point has a deadline. It keeps the earliest time of each point,
 * rejects a literal that makes one miss its deadline, and says why only when asked.
 */
final class DifferenceLogic implements Propagator {
  /** Holds while its literal does, or always for 0. The gap is positive. */
  private record Edge(int from, int to, int gap, int literal) {}

  /** A time, and the chain of edges that forces it, of which the literal is the last one's. */
  private record Bound(int time, int literal, @Nullable Bound before) {}

  /** What to restore when a literal is taken back. */
  private record Change(int cause, int point, Bound old) {}

  private final int[] deadlines;
  private final Bound[] earliest;
  private final List<List<Edge>> outgoing = new ArrayList<>();
  private final Map<Integer, Edge> switched = new LinkedHashMap<>();
  private final Set<Integer> holds = new HashSet<>(Set.of(0));
  private final Deque<Change> changes = new ArrayDeque<>();

  /** By literal that has been propagated: the bound that its opposite would have led to. */
  private final Map<Integer, Bound> reasons = new HashMap<>();

  private int[] judged = {};

  DifferenceLogic(int... deadlines) {
    this.deadlines = deadlines.clone();
    earliest = new Bound[deadlines.length];
    Arrays.fill(earliest, new Bound(0, 0, null));
    Arrays.stream(deadlines).forEach(deadline -> outgoing.add(new ArrayList<>()));
  }

  /** Adds a constraint for a literal that has none yet, or for 0. It must precede the search. */
  void require(int from, int to, int gap, int literal) {
    Edge edge = new Edge(from, to, gap, literal);
    outgoing.get(from).add(edge);
    if (literal == 0) {
      relax(edge);
    } else {
      switched.put(literal, edge);
    }
  }

  int[] literals() {
    return switched.keySet().stream().mapToInt(Integer::intValue).toArray();
  }

  /** Returns the earliest times in the last assignment that it has judged. */
  int[] times() {
    return judged.clone();
  }

  @Override
  public void onAssign(int literal) {
    holds.add(literal);
    if (switched.containsKey(literal)) {
      relax(switched.get(literal));
    }
  }

  @Override
  public void onUnassign(int literal) {
    holds.remove(literal);
    while (!changes.isEmpty() && changes.element().cause == literal) {
      Change change = changes.pop();
      earliest[change.point] = change.old;
    }
  }

  /** An edge that would make its end late must be off. If it is on, that is a conflict. */
  @Override
  public int propagate() {
    for (Edge edge : switched.values()) {
      if (!holds.contains(-edge.literal) && along(edge).time > deadlines[edge.to]) {
        reasons.put(-edge.literal, along(edge));
        return -edge.literal;
      }
    }
    return 0;
  }

  @Override
  public Clause reason(int literal) {
    return against(Objects.requireNonNull(reasons.get(literal)));
  }

  @Override
  public List<Clause> veto(Model model) {
    judged = Arrays.stream(earliest).mapToInt(Bound::time).toArray();
    return IntStream.range(0, deadlines.length)
        .filter(this::isLate)
        .mapToObj(point -> against(earliest[point]))
        .toList();
  }

  /** It does not go on from a late point, so it also ends on a cycle. */
  private void relax(Edge first) {
    Deque<Edge> pending = new ArrayDeque<>(List.of(first));
    while (!pending.isEmpty()) {
      Edge edge = pending.remove();
      if (holds.contains(edge.literal)
          && !isLate(edge.from)
          && along(edge).time > earliest[edge.to].time) {
        changes.push(new Change(first.literal, edge.to, earliest[edge.to]));
        earliest[edge.to] = along(edge);
        pending.addAll(outgoing.get(edge.to));
      }
    }
  }

  private boolean isLate(int point) {
    return earliest[point].time > deadlines[point];
  }

  private Bound along(Edge edge) {
    return new Bound(earliest[edge.from].time + edge.gap, edge.literal, earliest[edge.from]);
  }

  private static Clause against(Bound late) {
    IntStream.Builder chain = IntStream.builder();
    for (Bound bound = late; bound != null; bound = bound.before) {
      chain.add(-bound.literal);
    }
    return Clause.of(chain.build().filter(literal -> literal != 0).distinct().toArray());
  }
}
