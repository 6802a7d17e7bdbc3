package org.keelsat.lab.analyze;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** An interaction graph as a matrix, measured by the definitions. */
final class NaiveGraph {
  final int[] names;
  private final double[][] weights;

  NaiveGraph(List<int[]> formula) {
    List<int[]> clauses = Formulas.tidy(formula);
    names =
        clauses.stream().flatMapToInt(Arrays::stream).map(Math::abs).distinct().sorted().toArray();
    weights = new double[names.length][names.length];
    for (int[] clause : clauses) {
      int[] vertices =
          Arrays.stream(clause).map(l -> Arrays.binarySearch(names, Math.abs(l))).toArray();
      for (int a : vertices) {
        for (int b : vertices) {
          weights[a][b] += a == b ? 0 : 2.0 / (clause.length * (clause.length - 1));
        }
      }
    }
  }

  long edges() {
    return Arrays.stream(weights).flatMapToDouble(Arrays::stream).filter(w -> w > 0).count() / 2;
  }

  SortedMap<Integer, Integer> componentSizes() {
    SortedMap<Integer, Integer> counts = new TreeMap<>();
    BitSet unseen = new BitSet();
    unseen.set(0, names.length);
    while (!unseen.isEmpty()) {
      BitSet component = reach(unseen.nextSetBit(0), unseen);
      counts.merge(component.cardinality(), 1, Integer::sum);
      unseen.andNot(component);
    }
    return counts;
  }

  /** The best of all elimination orders, by the set of vertices that go first. */
  int treewidth() {
    int[] best = new int[1 << names.length];
    for (int set = 1; set < best.length; set++) {
      best[set] = names.length;
      BitSet gone = BitSet.valueOf(new long[] {set});
      for (int last : gone.stream().toArray()) {
        BitSet bag = reach(last, gone);
        bag.andNot(gone);
        best[set] = Math.min(best[set], Math.max(best[set ^ (1 << last)], bag.cardinality()));
      }
    }
    return best[best.length - 1];
  }

  double modularity(int[] partOf) {
    double[] strengths =
        Arrays.stream(weights).mapToDouble(row -> Arrays.stream(row).sum()).toArray();
    double total = Arrays.stream(strengths).sum();
    double sum = 0;
    for (int a = 0; a < names.length; a++) {
      for (int b = 0; b < names.length; b++) {
        sum += partOf[a] == partOf[b] ? weights[a][b] - strengths[a] * strengths[b] / total : 0;
      }
    }
    return total == 0 ? 0 : sum / total;
  }

  double bestModularity() {
    return bestModularity(new int[names.length], 0, 0);
  }

  private double bestModularity(int[] partOf, int placed, int parts) {
    if (placed == partOf.length) {
      return modularity(partOf);
    }
    double best = -1;
    for (int part = 0; part <= parts; part++) {
      partOf[placed] = part;
      best = Math.max(best, bestModularity(partOf, placed + 1, Math.max(parts, part + 1)));
    }
    return best;
  }

  /** The start, and the ends of paths from it whose inner vertices are all in the set. */
  private BitSet reach(int start, BitSet through) {
    BitSet reached = new BitSet();
    reached.set(start);
    List<Integer> open = new ArrayList<>(List.of(start));
    for (int next = 0; next < open.size(); next++) {
      for (int other = 0; other < names.length; other++) {
        if (weights[open.get(next)][other] > 0 && !reached.get(other)) {
          reached.set(other);
          if (through.get(other)) {
            open.add(other);
          }
        }
      }
    }
    return reached;
  }
}
