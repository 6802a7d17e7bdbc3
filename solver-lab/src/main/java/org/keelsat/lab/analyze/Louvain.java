package org.keelsat.lab.analyze;

import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Finds communities by the Louvain method (Blondel et al.): vertices move to the neighbouring
 * community that gains most, then each community becomes a vertex, until nothing moves.
 */
final class Louvain {
  /** Without structure, moves would go on long after they stop mattering. */
  private static final long VISITS_PER_VERTEX = 12;

  private static final double ROUNDING = 1e-9;

  private final Graph graph;

  /** A vertex's weighted degree, with the edges that contraction has hidden inside it. */
  private final double[] strengths;

  private final double total;
  private final int[] communityOf;
  private final double[] communityStrengths;
  private final double[] ties;
  private final IntArrayList candidates = new IntArrayList();

  private Louvain(Graph graph, double[] strengths) {
    this.graph = graph;
    this.strengths = strengths;
    total = sum(strengths);
    communityOf = IntStream.range(0, graph.vertices()).toArray();
    communityStrengths = strengths.clone();
    ties = new double[graph.vertices()];
  }

  static Partition communities(Graph graph, VisitBudget budget, Random random) {
    double[] strengths = new double[graph.vertices()];
    graph.forEachEdge(
        (a, b, weight) -> {
          strengths[a] += weight;
          strengths[b] += weight;
        });
    int[] labels = IntStream.range(0, graph.vertices()).toArray();
    Louvain level = new Louvain(graph, strengths);
    while (true) {
      Partition found = level.moveVertices(budget, random);
      Arrays.setAll(labels, vertex -> found.partOf[labels[vertex]]);
      if (found.count() == level.graph.vertices() || !budget.allowsMore()) {
        return new Partition(labels);
      }
      budget.spend(2L * level.graph.neighbours.length + labels.length);
      level = level.contract(found);
    }
  }

  /**
   * Returns a partition's exact modularity in the whole interaction graph, where a clause's pairs
   * share a weight of 1 (Ansótegui, Giráldez-Cru and Levy). It is 0 without edges.
   */
  static double modularity(DenseClauses clauses, Partition partition) {
    double[] strengths = new double[partition.count()];
    int[] seen = new int[partition.count()];
    double inside = 0;
    long weight = 0;
    for (int clause = 0; clause < clauses.count(); clause++) {
      int size = clauses.size(clause);
      if (size > 1) {
        long pairsInside = 0;
        int[] variables = clauses.variablesOf(clause);
        for (int variable : variables) {
          pairsInside += seen[partition.partOf[variable]]++;
        }
        for (int variable : variables) {
          int part = partition.partOf[variable];
          strengths[part] += (double) seen[part] / size;
          seen[part] = 0;
        }
        inside += 2.0 * pairsInside / (size * (size - 1L));
        weight++;
      }
    }
    double expected = sum(Arrays.stream(strengths).map(share -> share * share).toArray());
    return weight == 0 ? 0 : (inside - expected / weight) / weight;
  }

  /** {@code DoubleStream.sum} leaves its rounding to the JDK. */
  private static double sum(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum;
  }

  private Louvain contract(Partition partition) {
    double[] merged = new double[partition.count()];
    for (int vertex = 0; vertex < strengths.length; vertex++) {
      merged[partition.partOf[vertex]] += strengths[vertex];
    }
    return new Louvain(graph.contract(partition.partOf, partition.count()), merged);
  }

  /** Looks at a vertex again only when a neighbour has moved. */
  private Partition moveVertices(VisitBudget budget, Random random) {
    IntArrayFIFOQueue waiting = new IntArrayFIFOQueue(graph.vertices());
    for (int vertex : graph.shuffledVertices(random)) {
      waiting.enqueue(vertex);
    }
    boolean[] settled = new boolean[graph.vertices()];
    long visits = VISITS_PER_VERTEX * graph.vertices();
    while (!waiting.isEmpty() && visits-- > 0 && budget.allowsMore()) {
      int vertex = waiting.dequeueInt();
      settled[vertex] = true;
      budget.spend(4L + graph.degree(vertex));
      if (move(vertex)) {
        for (int i = graph.starts[vertex]; i < graph.starts[vertex + 1]; i++) {
          int other = graph.neighbours[i];
          if (settled[other] && communityOf[other] != communityOf[vertex]) {
            settled[other] = false;
            waiting.enqueue(other);
          }
        }
      }
    }
    return new Partition(communityOf);
  }

  private boolean move(int vertex) {
    candidates.clear();
    for (int i = graph.starts[vertex]; i < graph.starts[vertex + 1]; i++) {
      int community = communityOf[graph.neighbours[i]];
      if (ties[community] == 0) {
        candidates.add(community);
      }
      ties[community] += graph.weights[i];
    }
    int old = communityOf[vertex];
    communityStrengths[old] -= strengths[vertex];
    int best = old;
    double bestGain = gain(vertex, old) + ROUNDING;
    for (int i = 0; i < candidates.size(); i++) {
      int community = candidates.getInt(i);
      double gain = gain(vertex, community);
      if (gain > bestGain) {
        best = community;
        bestGain = gain;
      }
      ties[community] = 0;
    }
    communityStrengths[best] += strengths[vertex];
    communityOf[vertex] = best;
    return best != old;
  }

  private double gain(int vertex, int community) {
    return ties[community] - strengths[vertex] * communityStrengths[community] / total;
  }
}
