package org.keelsat.lab.analyze;

import java.util.Arrays;

/** Counts the pairs of variables that share a clause, without listing those of long clauses. */
final class EdgeCount {
  /** A binary search in another vertex's list misses the cache. */
  private static final int VISITS_PER_LOOKUP = 16;

  private final Interactions interactions;
  private final VisitBudget budget;
  private final int[] seenFrom;

  private EdgeCount(Interactions interactions, VisitBudget budget) {
    this.interactions = interactions;
    this.budget = budget;
    seenFrom = new int[interactions.graph.vertices()];
    Arrays.fill(seenFrom, -1);
  }

  /** If the budget runs out, it counts some of them. */
  static long of(Interactions interactions, VisitBudget budget) {
    EdgeCount count = new EdgeCount(interactions, budget);
    long degrees = 0;
    for (int vertex = 0; vertex < count.seenFrom.length; vertex++) {
      degrees += count.degree(vertex);
    }
    return degrees / 2;
  }

  private int degree(int vertex) {
    Graph graph = interactions.graph;
    int[][] clauses = interactions.longClauses;
    int[] own = interactions.longClausesOf[vertex];
    if (own.length == 0) {
      return graph.degree(vertex);
    }
    int longest = own[0];
    long others = graph.degree(vertex);
    for (int index : own) {
      longest = clauses[index].length > clauses[longest].length ? index : longest;
      others += clauses[index].length;
    }
    int size = clauses[longest].length;
    others -= size;
    if (!budget.allowsMore()) {
      return Math.max(graph.degree(vertex), size - 1);
    }
    // Looking the others up in a huge clause is cheaper than reading it for each of its variables.
    boolean lookUp = others * VISITS_PER_LOOKUP < size;
    budget.spend(lookUp ? others * VISITS_PER_LOOKUP : others + size);
    int skipped = lookUp ? longest : -1;
    seenFrom[vertex] = vertex;
    int degree = lookUp ? size - 1 : 0;
    degree +=
        countNew(vertex, graph.neighbours, graph.starts[vertex], graph.starts[vertex + 1], skipped);
    for (int index : own) {
      if (index != skipped) {
        degree += countNew(vertex, clauses[index], 0, clauses[index].length, skipped);
      }
    }
    return degree;
  }

  /** Leaves out the members of the skipped clause, unless that is -1. */
  private int countNew(int vertex, int[] others, int from, int to, int skipped) {
    int found = 0;
    for (int i = from; i < to; i++) {
      int other = others[i];
      if (seenFrom[other] != vertex) {
        seenFrom[other] = vertex;
        if (skipped < 0 || Arrays.binarySearch(interactions.longClausesOf[other], skipped) < 0) {
          found++;
        }
      }
    }
    return found;
  }
}
