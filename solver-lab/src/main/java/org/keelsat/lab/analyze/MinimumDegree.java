package org.keelsat.lab.analyze;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/**
 * Bounds the treewidth from above by eliminating a vertex of least degree again and again.
 *
 * <p>It works on the quotient graph of Amestoy, Davis and Duff's approximate minimum degree method:
 * the neighbours of an eliminated vertex become one clique, kept as a set, so no fill edge is ever
 * stored. Long clauses are such cliques from the start. Large degrees are estimates, but they only
 * choose the order; each neighbourhood, and so the width, is exact.
 */
final class MinimumDegree {
  /** Lists longer than this are tidied only now and then, or a hub would take quadratic time. */
  private static final int HUB = 256;

  /** A vertex whose cliques have no more members than this in all gets its exact degree. */
  private static final int CHEAP = 200;

  private static final int[] ABSORBED = {};
  private static final int NOT_MEASURED = -1;

  private final VisitBudget budget;
  private final int[] starts;
  private final int[] neighbours;
  private final int[] neighbourCounts;

  /** A clique that is not absorbed has no eliminated member. */
  private final int[][] members;

  private final int[][] cliquesOf;
  private final int[] cliqueCounts;
  private int cliques;

  private final DegreeQueue queue;
  private final boolean[] eliminated;
  private final int[] skipped;
  private int remaining;

  /** The neighbours of the vertex being eliminated. The marks below hold {@link #round}. */
  private final IntArrayList bag = new IntArrayList();

  private final int[] inBag;
  private final int[] touched;
  private final int[] membersOutside;
  private final int[] degreeOutside;
  private int round;

  private final long[] counted;
  private long counting;

  private MinimumDegree(Interactions interactions, VisitBudget budget) {
    this.budget = budget;
    Graph graph = interactions.graph;
    remaining = graph.vertices();
    starts = graph.starts;
    neighbours = graph.neighbours.clone();
    neighbourCounts = new int[remaining];
    cliques = interactions.longClauses.length;
    members = Arrays.copyOf(interactions.longClauses, cliques + remaining);
    cliquesOf = new int[remaining][];
    cliqueCounts = new int[remaining];
    queue = new DegreeQueue(remaining);
    eliminated = new boolean[remaining];
    skipped = new int[remaining];
    inBag = new int[remaining];
    counted = new long[remaining];
    degreeOutside = new int[remaining];
    touched = new int[members.length];
    membersOutside = new int[members.length];
    for (int vertex = remaining - 1; vertex >= 0; vertex--) {
      cliquesOf[vertex] = interactions.longClausesOf[vertex].clone();
      cliqueCounts[vertex] = cliquesOf[vertex].length;
      neighbourCounts[vertex] = graph.degree(vertex);
      long degree = graph.degree(vertex);
      for (int clique : cliquesOf[vertex]) {
        degree += members[clique].length - 3; // Not itself, nor the two that the graph has.
      }
      queue.add(vertex, (int) Math.min(degree, remaining - 1));
    }
  }

  /** If the budget runs out, the vertices that remain count as one bag. */
  static int treewidthBound(Interactions interactions, VisitBudget budget) {
    MinimumDegree order = new MinimumDegree(interactions, budget);
    int width = 0;
    while (order.remaining - 1 > width && budget.allowsMore()) {
      width = Math.max(width, order.eliminateOne());
    }
    return Math.max(width, order.remaining - 1);
  }

  private int eliminateOne() {
    round++;
    int pivot = queue.takeLeast(budget);
    eliminated[pivot] = true;
    remaining--;
    collectBag(pivot);
    int width = bag.size();
    for (int i = 0; i < width; i++) {
      countMembersOutside(bag.getInt(i));
    }
    int kept = 0;
    for (int i = 0; i < width; i++) {
      int vertex = bag.getInt(i);
      queue.remove(vertex);
      if (degreeOutside[vertex] != NOT_MEASURED && tidy(vertex) == 0) {
        // All its neighbours are in this bag, so it goes at no further cost.
        eliminated[vertex] = true;
        remaining--;
      } else {
        bag.set(kept++, vertex);
      }
    }
    bag.size(kept);
    addClique(bag.toIntArray());
    return width;
  }

  private void collectBag(int pivot) {
    bag.clear();
    collect(neighbours, starts[pivot], neighbourCounts[pivot]);
    for (int i = 0; i < cliqueCounts[pivot]; i++) {
      int clique = cliquesOf[pivot][i];
      collect(members[clique], 0, members[clique].length);
      members[clique] = ABSORBED;
    }
  }

  private void collect(int[] vertices, int from, int count) {
    budget.spend(1L + count);
    for (int i = from; i < from + count; i++) {
      int vertex = vertices[i];
      if (!eliminated[vertex] && inBag[vertex] != round) {
        inBag[vertex] = round;
        bag.add(vertex);
      }
    }
  }

  /** A skipped hub counts as outside, which errs on the safe side. */
  private void countMembersOutside(int vertex) {
    int entries = neighbourCounts[vertex] + cliqueCounts[vertex];
    budget.spend(4);
    if (++skipped[vertex] <= entries / HUB) {
      degreeOutside[vertex] = NOT_MEASURED;
      return;
    }
    skipped[vertex] = 0;
    degreeOutside[vertex] = 0;
    budget.spend(entries + 2L * cliqueCounts[vertex]);
    for (int i = 0; i < cliqueCounts[vertex]; i++) {
      int clique = cliquesOf[vertex][i];
      if (touched[clique] != round) {
        touched[clique] = round;
        membersOutside[clique] = members[clique].length;
      }
      membersOutside[clique]--;
    }
  }

  /** Drops what the bag covers from a vertex's lists, and bounds its degree outside the bag. */
  private int tidy(int vertex) {
    int end = starts[vertex];
    for (int i = end; i < starts[vertex] + neighbourCounts[vertex]; i++) {
      if (!eliminated[neighbours[i]] && inBag[neighbours[i]] != round) {
        neighbours[end++] = neighbours[i];
      }
    }
    neighbourCounts[vertex] = end - starts[vertex];
    long outside = neighbourCounts[vertex];
    long entries = outside;
    int kept = 0;
    for (int i = 0; i < cliqueCounts[vertex]; i++) {
      int clique = cliquesOf[vertex][i];
      if (membersOutside[clique] > 0) {
        outside += membersOutside[clique];
        entries += members[clique].length;
        cliquesOf[vertex][kept++] = clique;
      } else {
        members[clique] = ABSORBED;
      }
    }
    cliqueCounts[vertex] = kept;
    if (kept > 0 && entries <= CHEAP) {
      budget.spend(entries);
      // With 0 the vertex would be eliminated, and stay a member of the cliques it has kept.
      outside = Math.max(1, exactDegreeOutside(vertex));
    }
    degreeOutside[vertex] = (int) Math.min(outside, eliminated.length);
    return degreeOutside[vertex];
  }

  private int exactDegreeOutside(int vertex) {
    counting++;
    int degree = countOutside(neighbours, starts[vertex], neighbourCounts[vertex]);
    for (int i = 0; i < cliqueCounts[vertex]; i++) {
      int[] clique = members[cliquesOf[vertex][i]];
      degree += countOutside(clique, 0, clique.length);
    }
    return degree;
  }

  private int countOutside(int[] vertices, int from, int count) {
    int found = 0;
    for (int i = from; i < from + count; i++) {
      if (inBag[vertices[i]] != round && counted[vertices[i]] != counting) {
        counted[vertices[i]] = counting;
        found++;
      }
    }
    return found;
  }

  private void addClique(int[] vertices) {
    members[cliques] = vertices;
    for (int vertex : vertices) {
      cliquesOf[vertex] = IntArrays.grow(cliquesOf[vertex], cliqueCounts[vertex] + 1);
      cliquesOf[vertex][cliqueCounts[vertex]++] = cliques;
      int outside = queue.degree(vertex) - 1;
      if (degreeOutside[vertex] != NOT_MEASURED) {
        outside = Math.min(outside, degreeOutside[vertex]);
      }
      queue.add(vertex, Math.min(Math.max(outside, 0) + vertices.length - 1, remaining - 1));
    }
    cliques++;
  }
}
