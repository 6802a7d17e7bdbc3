package org.keelsat.lab.analyze;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A division of vertices into parts, which are numbered from 0 by falling size. */
final class Partition {
  final int[] partOf;
  final int[] sizes;

  /** Vertices with the same label form a part. Labels are below the number of vertices. */
  Partition(int[] labels) {
    int[] counts = new int[labels.length];
    for (int label : labels) {
      counts[label]++;
    }
    int[] largestFirst = IntStream.range(0, counts.length).filter(l -> counts[l] > 0).toArray();
    IntArrays.mergeSort(largestFirst, (a, b) -> Integer.compare(counts[b], counts[a]));
    sizes = Arrays.stream(largestFirst).map(label -> counts[label]).toArray();
    int[] ranks = new int[labels.length];
    for (int rank = 0; rank < largestFirst.length; rank++) {
      ranks[largestFirst[rank]] = rank;
    }
    partOf = Arrays.stream(labels).map(label -> ranks[label]).toArray();
  }

  /** Finds the connected components by union-find, which needs no edges. */
  static Partition components(DenseClauses clauses) {
    UnionFind sets = new UnionFind(clauses.variables());
    for (int clause = 0; clause < clauses.count(); clause++) {
      int first = clauses.literals[clauses.starts[clause]] >> 1;
      for (int i = clauses.starts[clause] + 1; i < clauses.starts[clause + 1]; i++) {
        sets.join(first, clauses.literals[i] >> 1);
      }
    }
    return new Partition(IntStream.range(0, clauses.variables()).map(sets::root).toArray());
  }

  int count() {
    return sizes.length;
  }

  int largest() {
    return sizes.length == 0 ? 0 : sizes[0];
  }
}
