package org.keelsat.count.compile;

import static org.keelsat.spi.Literals.variable;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.keelsat.count.problem.Budget;
import org.keelsat.count.problem.Index;
import org.keelsat.count.problem.Problem;

/**
 * A tree decomposition of the graph that joins the variables of each clause, from eliminating a
 * vertex and joining its neighbours again and again. It takes the one that adds the fewest edges.
 * Each vertex has a bag, which holds itself and the neighbours that it had last.
 */
final class TreeDecomposition {
  /** A longer clause gets a vertex of its own in place of a clique. */
  private static final int LONGEST_CLIQUE = 16;

  /** The neighbours of a vertex with more are taken to have no edges among them. */
  private static final int LARGEST_EXAMINED = 48;

  private static final long TICKS = 200_000_000;
  private static final int BYTES_PER_NEIGHBOUR = 20;
  private static final int MEMORY_SHARE_DIVISOR = 4;

  private final boolean[] decidable;
  private final int variables;
  private final Budget budget;
  private final List<IntOpenHashSet> graph = new ArrayList<>();
  private final long tickLimit;
  private long roomForNeighbours;
  private int[][] bags = {};
  private int[][] adjacent = {};
  private int width = 1;

  private TreeDecomposition(int variables, boolean[] decidable, Budget budget) {
    this.variables = variables;
    this.decidable = decidable;
    this.budget = budget;
    tickLimit = budget.ticks() + TICKS;
    roomForNeighbours = budget.maxBytes() / MEMORY_SHARE_DIVISOR / BYTES_PER_NEIGHBOUR;
  }

  static TreeDecomposition of(Problem problem, boolean[] decidable, Budget budget) {
    TreeDecomposition tree = new TreeDecomposition(problem.constrained(), decidable, budget);
    tree.connect(problem.clauses());
    tree.link(tree.eliminate());
    return tree;
  }

  /** Returns the number of vertices. The first ones are the variables. */
  int size() {
    return bags.length;
  }

  int[] bag(int vertex) {
    return bags[vertex];
  }

  /** Returns a bag's neighbours in the tree. */
  int[] adjacent(int vertex) {
    return adjacent[vertex];
  }

  /** Returns the size of the largest bag. */
  int width() {
    return width;
  }

  /** Tells whether a vertex is a variable that the search cannot decide. */
  boolean isHidden(int vertex) {
    return vertex < variables && !decidable[vertex];
  }

  private boolean mayGoOn() {
    return budget.ticks() < tickLimit && roomForNeighbours > 0;
  }

  private void connect(List<int[]> clauses) {
    while (graph.size() < variables) {
      graph.add(new IntOpenHashSet(2));
      budget.spend(1);
    }
    for (int i = 0; i < clauses.size() && mayGoOn(); i++) {
      int[] clause = clauses.get(i);
      int[] members = new int[clause.length];
      Arrays.setAll(members, position -> variable(clause[position]));
      if (members.length <= LONGEST_CLIQUE) {
        join(members);
      } else {
        graph.add(new IntOpenHashSet(members.length));
        Arrays.stream(members).forEach(member -> join(member, graph.size() - 1));
      }
    }
  }

  private void join(int... clique) {
    for (int i = 0; i < clique.length && mayGoOn(); i++) {
      IntOpenHashSet neighbours = graph.get(clique[i]);
      for (int j = 0; j < i; j++) {
        if (neighbours.add(clique[j])) {
          graph.get(clique[j]).add(clique[i]);
          roomForNeighbours -= 2;
        }
      }
      budget.spend(2L * i);
    }
  }

  /** Fills the bags, and returns each vertex's place in the order, from 1, or 0 if it was left. */
  private int[] eliminate() {
    bags = new int[graph.size()][];
    int[] places = new int[graph.size()];
    LongHeapPriorityQueue queue = new LongHeapPriorityQueue();
    long[] entries = new long[graph.size()];
    Arrays.setAll(entries, this::priority);
    Arrays.stream(entries).forEach(queue::enqueue);
    int eliminated = 0;
    while (!queue.isEmpty() && mayGoOn()) {
      long entry = queue.dequeueLong();
      int vertex = (int) entry;
      if (places[vertex] != 0 || entry != entries[vertex]) {
        continue;
      }
      places[vertex] = ++eliminated;
      int[] neighbours = graph.get(vertex).toIntArray();
      join(neighbours);
      for (int neighbour : neighbours) {
        graph.get(neighbour).remove(vertex);
        entries[neighbour] = priority(neighbour);
        queue.enqueue(entries[neighbour]);
      }
      budget.spend(1 + 8L * neighbours.length);
      bags[vertex] = Arrays.copyOf(neighbours, neighbours.length + 1);
      bags[vertex][neighbours.length] = vertex;
      width = Math.max(width, bags[vertex].length);
    }
    graph.clear();
    return places;
  }

  private long priority(int vertex) {
    long degree = graph.get(vertex).size();
    long fill = degree * (degree - 1) / 2;
    if (degree <= LARGEST_EXAMINED) {
      int[] neighbours = graph.get(vertex).toIntArray();
      budget.spend(fill);
      for (int i = 1; i < neighbours.length; i++) {
        IntOpenHashSet known = graph.get(neighbours[i]);
        for (int j = 0; j < i; j++) {
          fill -= known.contains(neighbours[j]) ? 1 : 0;
        }
      }
    }
    return (Math.min(fill + degree, Integer.MAX_VALUE) << 32) | vertex;
  }

  /** A bag hangs from that of its next vertex to go. The vertices that were left share one bag. */
  private void link(int[] places) {
    int[] left = IntStream.range(0, places.length).filter(v -> places[v] == 0).toArray();
    width = Math.max(width, left.length);
    Index edges = new Index(places.length);
    for (int vertex = 0; vertex < places.length; vertex++) {
      if (places[vertex] == 0) {
        bags[vertex] = vertex == left[0] ? left : new int[] {vertex};
      }
      int parent = places[vertex] == 0 ? left[0] : nextToGo(vertex, places, left);
      if (parent != vertex) {
        edges.add(vertex, parent);
        edges.add(parent, vertex);
      }
    }
    adjacent = edges.build();
  }

  private int nextToGo(int vertex, int[] places, int[] left) {
    int next = vertex;
    for (int member : bags[vertex]) {
      if (places[member] > places[vertex] && (next == vertex || places[member] < places[next])) {
        next = member;
      }
    }
    budget.spend(bags[vertex].length);
    return next == vertex && bags[vertex].length > 1 ? left[0] : next;
  }
}
