package org.keelsat.lab.analyze;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Random;

/**
 * A graph small enough to draw. Its dots are random vertices of the largest components. Every other
 * vertex joins the nearest dot, so the dots keep the shape and connections of the whole.
 */
final class Sample {
  private static final int MOST_DOTS = 2500;
  private static final int MOST_COMPONENTS = 800;

  final GraphSummary whole;

  /** Component c has the dots from {@code starts[c]} to before {@code starts[c + 1]}. */
  final int[] starts;

  /** The vertex that each dot is. */
  final int[] vertices;

  /** Joins the dots. One more vertex, without edges, stands for the components left out. */
  final Graph graph;

  Sample(GraphSummary whole, Random random) {
    this.whole = whole;
    starts = allot(whole.components.sizes);
    int dots = starts[starts.length - 1];
    vertices = new int[dots];
    int[] dotOf = new int[whole.vertices()];
    Arrays.fill(dotOf, dots);
    int[] next = starts.clone();
    for (int vertex : whole.graph.shuffledVertices(random)) {
      int component = whole.components.partOf[vertex];
      if (component + 1 < starts.length && next[component] < starts[component + 1]) {
        vertices[next[component]] = vertex;
        dotOf[vertex] = next[component]++;
      }
    }
    IntArrayList placed = new IntArrayList(vertices);
    spread(whole.graph, whole.communities.partOf, placed, dotOf, dots);
    spread(whole.graph, whole.components.partOf, placed, dotOf, dots);
    graph = whole.graph.contract(dotOf, dots + 1);
  }

  int components() {
    return starts.length - 1;
  }

  /** Small components stay whole for longer than large ones. */
  private static int[] allot(int[] sizes) {
    int[] starts = new int[Math.min(sizes.length, MOST_COMPONENTS) + 1];
    for (double scale = MOST_DOTS; ; scale *= 0.95) {
      for (int i = 1; i < starts.length; i++) {
        int size = sizes[i - 1];
        double share = Math.ceil(scale * StrictMath.pow(size, 0.75));
        starts[i] = starts[i - 1] + (int) Math.min(size, share);
      }
      if (starts[starts.length - 1] <= MOST_DOTS) {
        return starts;
      }
    }
  }

  /** Searches breadth first from all placed vertices, without leaving their parts. */
  private static void spread(
      Graph graph, int[] partOf, IntArrayList placed, int[] dotOf, int none) {
    for (int next = 0; next < placed.size(); next++) {
      int vertex = placed.getInt(next);
      for (int i = graph.starts[vertex]; i < graph.starts[vertex + 1]; i++) {
        int other = graph.neighbours[i];
        if (dotOf[other] == none && partOf[other] == partOf[vertex]) {
          dotOf[other] = dotOf[vertex];
          placed.add(other);
        }
      }
    }
  }
}
