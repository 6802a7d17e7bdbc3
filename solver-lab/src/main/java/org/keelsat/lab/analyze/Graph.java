package org.keelsat.lab.analyze;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** An undirected, weighted graph without loops or parallel edges, in compressed rows. */
final class Graph {
  interface EdgeSink {
    void edge(int a, int b, float weight);
  }

  /** Vertex v has the entries from {@code starts[v]} to before {@code starts[v + 1]}. */
  final int[] starts;

  final int[] neighbours;
  final float[] weights;

  /** The source is run twice, and must repeat itself. Parallel edges add their weights. */
  Graph(int vertices, Consumer<EdgeSink> source) {
    starts = new int[vertices + 1];
    source.accept(
        (a, b, weight) -> {
          starts[a + 1]++;
          starts[b + 1]++;
        });
    for (int vertex = 0; vertex < vertices; vertex++) {
      starts[vertex + 1] = Math.addExact(starts[vertex + 1], starts[vertex]);
    }
    int[] targets = new int[starts[vertices]];
    float[] amounts = new float[targets.length];
    int[] next = starts.clone();
    source.accept(
        (a, b, weight) -> {
          amounts[next[a]] = weight;
          targets[next[a]++] = b;
          amounts[next[b]] = weight;
          targets[next[b]++] = a;
        });
    mergeParallelEdges(starts, targets, amounts);
    neighbours = Arrays.copyOf(targets, starts[vertices]);
    weights = Arrays.copyOf(amounts, starts[vertices]);
  }

  private static void mergeParallelEdges(int[] starts, int[] targets, float[] amounts) {
    int[] entryOf = new int[starts.length];
    Arrays.fill(entryOf, -1);
    int kept = 0;
    int read = 0;
    for (int vertex = 0; vertex + 1 < starts.length; vertex++) {
      for (; read < starts[vertex + 1]; read++) {
        int target = targets[read];
        if (entryOf[target] >= starts[vertex]) {
          amounts[entryOf[target]] += amounts[read];
        } else {
          entryOf[target] = kept;
          amounts[kept] = amounts[read];
          targets[kept++] = target;
        }
      }
      starts[vertex + 1] = kept;
    }
  }

  int vertices() {
    return starts.length - 1;
  }

  int degree(int vertex) {
    return starts[vertex + 1] - starts[vertex];
  }

  void forEachEdge(EdgeSink sink) {
    for (int vertex = 0; vertex < vertices(); vertex++) {
      for (int i = starts[vertex]; i < starts[vertex + 1]; i++) {
        if (vertex < neighbours[i]) {
          sink.edge(vertex, neighbours[i], weights[i]);
        }
      }
    }
  }

  /** Makes one vertex of each group, and drops the edges within groups. */
  Graph contract(int[] groupOf, int groups) {
    return new Graph(
        groups,
        sink ->
            forEachEdge(
                (a, b, weight) -> {
                  if (groupOf[a] != groupOf[b]) {
                    sink.edge(groupOf[a], groupOf[b], weight);
                  }
                }));
  }

  int[] shuffledVertices(Random random) {
    return IntArrays.shuffle(IntStream.range(0, vertices()).toArray(), random);
  }
}
