package org.keelsat.lab.analyze;

import java.util.Arrays;
import java.util.Random;

/**
 * Places a sample's dots in the unit square. Each component gets a cell by its size. Within it, all
 * dots repel each other and edges pull, much as in Fruchterman and Reingold's method.
 */
final class Layout {
  private static final int ROUNDS = 200;
  private static final double MARGIN = 0.08;

  final double[] x;
  final double[] y;
  private final Graph graph;

  /** For each entry of the graph. Each dot's pulls are about as strong in sum. */
  private final double[] pulls;

  Layout(Sample sample, Random random) {
    graph = sample.graph;
    x = new double[sample.vertices.length];
    y = new double[x.length];
    pulls = pulls(graph);
    double[][] cells =
        Cells.pack(Arrays.copyOf(sample.whole.components.sizes, sample.components()));
    for (int component = 0; component < cells.length; component++) {
      int from = sample.starts[component];
      int to = sample.starts[component + 1];
      unfold(from, to, random);
      for (int round = 0; round < ROUNDS; round++) {
        double cooling = 1 - (double) round / ROUNDS;
        relax(from, to, 0.1 * (1 + Math.sqrt(to - from)) * cooling * cooling);
      }
      fit(from, to, cells[component]);
    }
  }

  private static double[] pulls(Graph graph) {
    double[] strengths = new double[graph.vertices()];
    graph.forEachEdge(
        (a, b, weight) -> {
          strengths[a] += weight;
          strengths[b] += weight;
        });
    double[] pulls = new double[graph.weights.length];
    for (int dot = 0; dot < strengths.length; dot++) {
      for (int i = graph.starts[dot]; i < graph.starts[dot + 1]; i++) {
        pulls[i] = graph.weights[i] / Math.sqrt(strengths[dot] * strengths[graph.neighbours[i]]);
      }
    }
    return pulls;
  }

  /**
   * Starts from the distances to four far-apart dots, as forces alone leave long chains tangled.
   */
  private void unfold(int from, int to, Random random) {
    int count = to - from;
    int[] nearest = distances(from, to, from);
    int[][] toCorner = new int[4][];
    for (int corner = 0; corner < toCorner.length; corner++) {
      int farthest = 0;
      for (int i = 0; i < count; i++) {
        farthest = nearest[i] > nearest[farthest] ? i : farthest;
      }
      toCorner[corner] = distances(from, to, from + farthest);
      for (int i = 0; i < count; i++) {
        nearest[i] = Math.min(corner == 0 ? count : nearest[i], toCorner[corner][i]);
      }
    }
    double scale = Math.sqrt(count) / (1 + Arrays.stream(toCorner[0]).max().orElseThrow());
    for (int i = 0; i < count; i++) {
      x[from + i] = scale * (toCorner[0][i] - toCorner[1][i] + random.nextDouble());
      y[from + i] = scale * (toCorner[2][i] - toCorner[3][i] + random.nextDouble());
    }
  }

  private int[] distances(int from, int to, int source) {
    int[] distances = new int[to - from];
    int[] queue = new int[to - from];
    Arrays.fill(distances, -1);
    distances[source - from] = 0;
    queue[0] = source;
    for (int head = 0, tail = 1; head < tail; head++) {
      int dot = queue[head];
      for (int i = graph.starts[dot]; i < graph.starts[dot + 1]; i++) {
        if (distances[graph.neighbours[i] - from] < 0) {
          distances[graph.neighbours[i] - from] = distances[dot - from] + 1;
          queue[tail++] = graph.neighbours[i];
        }
      }
    }
    return distances;
  }

  private void relax(int from, int to, double longestStep) {
    double repulsion = 1 / Math.sqrt(to - from);
    for (int dot = from; dot < to; dot++) {
      double forceX = 0;
      double forceY = 0;
      for (int other = from; other < to; other++) {
        double dx = x[dot] - x[other];
        double dy = y[dot] - y[other];
        double push = repulsion / (dx * dx + dy * dy + 0.001);
        forceX += dx * push;
        forceY += dy * push;
      }
      double stiffness = 0.01;
      for (int i = graph.starts[dot]; i < graph.starts[dot + 1]; i++) {
        double dx = x[graph.neighbours[i]] - x[dot];
        double dy = y[graph.neighbours[i]] - y[dot];
        double pull = pulls[i] * (1 + 0.1 * Math.sqrt(dx * dx + dy * dy));
        forceX += dx * pull;
        forceY += dy * pull;
        stiffness += pull;
      }
      double force = Math.sqrt(forceX * forceX + forceY * forceY);
      double step = Math.min(1 / stiffness, longestStep / force);
      x[dot] += forceX * step;
      y[dot] += forceY * step;
    }
  }

  private void fit(int from, int to, double[] cell) {
    var across = Arrays.stream(x, from, to).summaryStatistics();
    var down = Arrays.stream(y, from, to).summaryStatistics();
    double extent = Math.max(across.getMax() - across.getMin(), down.getMax() - down.getMin());
    double side = cell[2];
    double scale = extent == 0 ? 0 : (side - 2 * Math.min(0.02, 2 * MARGIN * side)) / extent;
    for (int dot = from; dot < to; dot++) {
      x[dot] = cell[0] + side / 2 + scale * (x[dot] - (across.getMax() + across.getMin()) / 2);
      y[dot] = cell[1] + side / 2 + scale * (y[dot] - (down.getMax() + down.getMin()) / 2);
    }
  }
}
