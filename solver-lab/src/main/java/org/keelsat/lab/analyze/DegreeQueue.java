package org.keelsat.lab.analyze;

import java.util.Arrays;

/** Vertices in buckets by degree. Among equals, the last one in is the first one out. */
final class DegreeQueue {
  private static final int NONE = -1;

  private final int[] heads;
  private final int[] next;
  private final int[] previous;
  private final int[] degrees;
  private int least;

  DegreeQueue(int vertices) {
    heads = new int[vertices];
    next = new int[vertices];
    previous = new int[vertices];
    degrees = new int[vertices];
    Arrays.fill(heads, NONE);
  }

  /** The degree with which the vertex was last added. */
  int degree(int vertex) {
    return degrees[vertex];
  }

  void add(int vertex, int degree) {
    degrees[vertex] = degree;
    previous[vertex] = NONE;
    next[vertex] = heads[degree];
    if (next[vertex] != NONE) {
      previous[next[vertex]] = vertex;
    }
    heads[degree] = vertex;
    least = Math.min(least, degree);
  }

  void remove(int vertex) {
    if (previous[vertex] == NONE) {
      assert heads[degrees[vertex]] == vertex : "the vertex is not in the queue";
      heads[degrees[vertex]] = next[vertex];
    } else {
      next[previous[vertex]] = next[vertex];
    }
    if (next[vertex] != NONE) {
      previous[next[vertex]] = previous[vertex];
    }
  }

  /** The queue must not be empty. */
  int takeLeast(VisitBudget budget) {
    while (heads[least] == NONE) {
      least++;
      budget.spend(1);
    }
    int vertex = heads[least];
    remove(vertex);
    return vertex;
  }
}
