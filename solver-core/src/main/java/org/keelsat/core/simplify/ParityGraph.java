package org.keelsat.core.simplify;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The terms of a sum of parities, each joined to its variables. A node is a term's number, or the
 * complement of a variable. Numbers rise, and none is given twice.
 */
final class ParityGraph {
  private final List<Parity> terms = new ArrayList<>();
  private final BitSet present = new BitSet();
  private final Map<Integer, Set<Integer>> holders = new HashMap<>();

  void add(Parity term) {
    for (int variable : term.variables()) {
      holders.computeIfAbsent(variable, none -> new LinkedHashSet<>()).add(terms.size());
    }
    present.set(terms.size());
    terms.add(term);
  }

  Parity remove(int term) {
    for (int variable : get(term).variables()) {
      holdersOf(variable).remove(term);
    }
    present.clear(term);
    return get(term);
  }

  Parity get(int term) {
    return terms.get(term);
  }

  /** Returns the first term from this number on, or -1. */
  int next(int from) {
    return present.nextSetBit(from);
  }

  Set<Integer> holdersOf(int variable) {
    return Objects.requireNonNull(holders.get(variable));
  }

  /** Returns a short cycle near a term, which starts with a term. It is empty if there is none. */
  List<Integer> cycleNear(int start) {
    Map<Integer, Integer> parents = new HashMap<>(Map.of(start, start));
    Queue<Integer> queue = new ArrayDeque<>(List.of(start));
    for (Integer node; (node = queue.poll()) != null; ) {
      for (Integer neighbour : neighbours(node)) {
        if (parents.putIfAbsent(neighbour, node) == null) {
          queue.add(neighbour);
        } else if (!neighbour.equals(parents.get(node))) {
          return joined(pathTo(node, parents), pathTo(neighbour, parents));
        }
      }
    }
    return List.of();
  }

  private Iterable<Integer> neighbours(int node) {
    return node < 0
        ? holdersOf(~node)
        : IntStream.of(get(node).variables()).mapToObj(variable -> ~variable).toList();
  }

  private static List<Integer> pathTo(int end, Map<Integer, Integer> parents) {
    List<Integer> path = new ArrayList<>();
    for (int node = end; path.isEmpty() || node != path.get(0); ) {
      path.add(0, node);
      node = Objects.requireNonNull(parents.get(node));
    }
    return path;
  }

  /** The two paths have one start, and their ends are neighbours. */
  private static List<Integer> joined(List<Integer> one, List<Integer> other) {
    int fork = 1;
    while (one.get(fork).equals(other.get(fork))) {
      fork++;
    }
    List<Integer> cycle = new ArrayList<>(one.subList(fork, one.size()));
    Collections.reverse(cycle);
    cycle.addAll(other.subList(fork - 1, other.size()));
    Collections.rotate(cycle, cycle.get(0) < 0 ? 1 : 0);
    return cycle;
  }
}
