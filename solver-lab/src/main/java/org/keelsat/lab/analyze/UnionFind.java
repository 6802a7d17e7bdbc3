package org.keelsat.lab.analyze;

import java.util.stream.IntStream;

/** Disjoint sets of vertices, each named after its least member. */
final class UnionFind {
  private final int[] parents;

  UnionFind(int vertices) {
    parents = IntStream.range(0, vertices).toArray();
  }

  /** Tells whether the two were apart. */
  boolean join(int a, int b) {
    int one = root(a);
    int other = root(b);
    parents[Math.max(one, other)] = Math.min(one, other);
    return one != other;
  }

  int root(int start) {
    int vertex = start;
    while (parents[vertex] != vertex) {
      parents[vertex] = parents[parents[vertex]];
      vertex = parents[vertex];
    }
    return vertex;
  }
}
