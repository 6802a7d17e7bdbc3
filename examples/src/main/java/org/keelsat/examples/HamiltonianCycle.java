package org.keelsat.examples;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.keelsat.Clause;
import org.keelsat.Model;
import org.keelsat.Propagator;
import org.keelsat.Result;
import org.keelsat.Solver;

/**
 * Finds a cycle through all nodes of a graph. Clauses give each node one arc in and one out, and a
 * propagator vetoes the short cycles that those allow.
 */
public final class HamiltonianCycle {
  /** An arc, and the variable that tells whether the cycle has it. */
  record Arc(int from, int to, int variable) {}

  private final int nodes;
  private final List<Arc> arcs = new ArrayList<>();

  HamiltonianCycle(int nodes) {
    this.nodes = nodes;
  }

  /** Prints a closed knight's tour, as the move at which each square is reached. */
  public static void main(String[] args) {
    int side = 8;
    try (Solver solver = Solver.create()) {
      int[] next = ofKnight(side, side).find(solver).orElseThrow();
      int[] moves = new int[next.length];
      for (int square = next[0], move = 1; square != 0; square = next[square]) {
        moves[square] = move++;
      }
      for (int row = 0; row < side; row++) {
        System.out.println(
            Arrays.toString(Arrays.copyOfRange(moves, row * side, (row + 1) * side)));
      }
    }
  }

  static HamiltonianCycle ofKnight(int rows, int columns) {
    HamiltonianCycle graph = new HamiltonianCycle(rows * columns);
    for (int from = 0; from < graph.nodes; from++) {
      for (int to = from + 1; to < graph.nodes; to++) {
        if (Math.abs((from / columns - to / columns) * (from % columns - to % columns)) == 2) {
          graph.connect(from, to);
        }
      }
    }
    return graph;
  }

  void connect(int one, int other) {
    arcs.add(new Arc(one, other, arcs.size() + 1));
    arcs.add(new Arc(other, one, arcs.size() + 1));
  }

  /**
   * Returns each node's successor on a cycle, if there is one. The graph has three nodes or more.
   */
  Optional<int[]> find(Solver empty) {
    Propagator oneCycle = this::cuts;
    Result result = addDegrees(empty).addPropagator(oneCycle, variables(arc -> true)).solve();
    return result.isSatisfiable() ? Optional.of(successors(result.model())) : Optional.empty();
  }

  Solver addDegrees(Solver solver) {
    for (int variable = 1; variable < arcs.size(); variable += 2) {
      solver.add(-variable, -(variable + 1));
    }
    IntStream.range(0, nodes)
        .forEach(node -> solver.addExactly(1, variables(arc -> arc.from == node)));
    IntStream.range(0, nodes)
        .forEach(node -> solver.addExactly(1, variables(arc -> arc.to == node)));
    return solver;
  }

  /** Returns for each short cycle of a model that some arc must leave it, and some arc enter it. */
  List<Clause> cuts(Model model) {
    int[] next = successors(model);
    List<Clause> cuts = new ArrayList<>();
    BitSet visited = new BitSet();
    for (int start = 0; start < nodes; start = visited.nextClearBit(start)) {
      BitSet cycle = new BitSet();
      for (int node = start; !cycle.get(node); node = next[node]) {
        cycle.set(node);
      }
      visited.or(cycle);
      if (cycle.cardinality() < nodes) {
        cuts.add(Clause.of(variables(arc -> cycle.get(arc.from) && !cycle.get(arc.to))));
        cuts.add(Clause.of(variables(arc -> !cycle.get(arc.from) && cycle.get(arc.to))));
      }
    }
    return cuts;
  }

  private int[] successors(Model model) {
    int[] next = new int[nodes];
    arcs.stream().filter(arc -> model.isTrue(arc.variable)).forEach(arc -> next[arc.from] = arc.to);
    return next;
  }

  private int[] variables(Predicate<Arc> chosen) {
    return arcs.stream().filter(chosen).mapToInt(Arc::variable).toArray();
  }
}
