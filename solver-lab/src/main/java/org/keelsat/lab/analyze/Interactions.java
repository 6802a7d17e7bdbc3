package org.keelsat.lab.analyze;

import it.unimi.dsi.fastutil.floats.FloatArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * The variable interaction graph, in memory linear in the formula. A short clause is spelt out as
 * its edges, which weigh 1 together. A long one is kept as a set.
 */
final class Interactions {
  private static final int LONGEST_SHORT_CLAUSE = 100;

  /**
   * The short clauses' edges, and enough of the long ones' to have the same components and about
   * the same communities as the whole.
   */
  final Graph graph;

  final int[][] longClauses;

  /** For each variable, its indices into {@link #longClauses}, ascending. */
  final int[][] longClausesOf;

  /** Clauses over three literals get about this many edges if short, and as many if long. */
  Interactions(DenseClauses clauses, long edges, Random random) {
    int longestShort = longestShort(clauses, edges);
    longClauses =
        IntStream.range(0, clauses.count())
            .filter(clause -> clauses.size(clause) > longestShort)
            .mapToObj(clauses::variablesOf)
            .toArray(int[][]::new);
    longClausesOf = invert(longClauses, clauses.variables());
    IntArrayList ends = new IntArrayList();
    FloatArrayList weights = new FloatArrayList();
    sketchLongClauses(
        edges,
        random,
        (a, b, weight) -> {
          ends.add(a);
          ends.add(b);
          weights.add(weight);
        });
    graph =
        new Graph(
            clauses.variables(),
            sink -> {
              spellOut(clauses, longestShort, sink);
              for (int i = 0; i < weights.size(); i++) {
                sink.edge(ends.getInt(2 * i), ends.getInt(2 * i + 1), weights.getFloat(i));
              }
            });
  }

  /**
   * Gives each long clause a random cycle. If that is too much, a random share of the edges stands
   * for them all, and a spanning forest keeps the components.
   */
  private void sketchLongClauses(long edges, Random random, Graph.EdgeSink sink) {
    long literals = Arrays.stream(longClauses).mapToLong(clause -> clause.length).sum();
    double share = Math.min(1, (double) edges / literals);
    UnionFind joined = new UnionFind(longClausesOf.length);
    for (int[] clause : longClauses) {
      IntArrays.shuffle(clause, random);
      int drawn = (int) (share * clause.length + random.nextDouble());
      for (int i = 0; i < clause.length; i++) {
        int next = clause[i + 1 < clause.length ? i + 1 : 0];
        boolean bridges = joined.join(clause[i], next);
        if (i < drawn || bridges) {
          sink.edge(clause[i], next, (float) (1 / ((i < drawn ? share : 1) * clause.length)));
        }
      }
    }
  }

  /** Up to three literals, a cycle would save nothing. */
  private static int longestShort(DenseClauses clauses, long mostPairs) {
    long[] pairsByLength = new long[LONGEST_SHORT_CLAUSE + 1];
    for (int clause = 0; clause < clauses.count(); clause++) {
      int size = clauses.size(clause);
      if (size <= LONGEST_SHORT_CLAUSE) {
        pairsByLength[size] += size * (size - 1L) / 2;
      }
    }
    int length = 3;
    long pairs = 0;
    while (length < LONGEST_SHORT_CLAUSE && pairs + pairsByLength[length + 1] <= mostPairs) {
      pairs += pairsByLength[++length];
    }
    return length;
  }

  private static void spellOut(DenseClauses clauses, int longestShort, Graph.EdgeSink sink) {
    for (int clause = 0; clause < clauses.count(); clause++) {
      int size = clauses.size(clause);
      int end = clauses.starts[clause + 1];
      for (int i = end - size; i < end && size <= longestShort; i++) {
        for (int j = i + 1; j < end; j++) {
          sink.edge(clauses.literals[i] >> 1, clauses.literals[j] >> 1, 2f / (size * (size - 1)));
        }
      }
    }
  }

  private static int[][] invert(int[][] sets, int variables) {
    int[] counts = new int[variables];
    for (int[] set : sets) {
      for (int variable : set) {
        counts[variable]++;
      }
    }
    int[][] setsOf = new int[variables][];
    Arrays.setAll(setsOf, v -> counts[v] == 0 ? IntArrays.EMPTY_ARRAY : new int[counts[v]]);
    for (int index = sets.length - 1; index >= 0; index--) {
      for (int variable : sets[index]) {
        setsOf[variable][--counts[variable]] = index;
      }
    }
    return setsOf;
  }
}
