package org.keelsat.lab.generate;

import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Colouring a random graph whose edges all join different classes of a hidden partition. */
record Colouring(int vertices, int edges, int colours, long seed) implements Family {
  private static final int FEISTEL_ROUNDS = 8;

  Colouring {
    Checks.range("vertices", vertices, 1, Checks.MAX_SIZE);
    Checks.range("edges", edges, 0, Checks.MAX_SIZE);
    Checks.range("colours", colours, 1, Checks.MAX_LENGTH);
    String parameters = "vertices " + vertices + " and colours " + colours;
    Checks.fits((double) vertices * colours, "variables", parameters);
    long classSize = vertices / colours;
    long withinClasses = colours * pairs(classSize) + (vertices % colours) * classSize;
    long room = pairs(vertices) - withinClasses;
    Checks.require(edges <= room, parameters + " allow at most " + room + " edges, not " + edges);
    Checks.fits(clauses(vertices, edges, colours), "clauses", "edges " + edges + ", " + parameters);
  }

  private static long pairs(long count) {
    return count * (count - 1) / 2;
  }

  private static double clauses(double vertices, double edges, int colours) {
    return vertices * (double) (1 + pairs(colours)) + edges * colours;
  }

  @Override
  public int clauses() {
    return (int) clauses(vertices, edges, colours);
  }

  @Override
  public int variables() {
    return vertices * colours;
  }

  @Override
  public Recipe recipe() {
    return Recipe.of("colouring")
        .with("vertices", vertices)
        .with("edges", edges)
        .with("colours", colours)
        .with("seed", seed);
  }

  @Override
  public void generate(Consumer<int[]> sink) {
    for (int vertex = 0; vertex < vertices; vertex++) {
      int[] choices = IntStream.range(has(vertex, 0), has(vertex, colours)).toArray();
      sink.accept(choices);
      Pigeonhole.atMostOne(has(vertex, 0), 1, colours, sink);
    }
    int found = 0;
    for (long index = 0; found < edges; index++) {
      long pair = shuffledPair(index);
      int from = (int) (pair / vertices);
      int to = (int) (pair % vertices);
      if (from < to && hiddenColour(from) != hiddenColour(to)) {
        found++;
        for (int colour = 0; colour < colours; colour++) {
          sink.accept(new int[] {-has(from, colour), -has(to, colour)});
        }
      }
    }
  }

  private int has(int vertex, int colour) {
    return vertex * colours + colour + 1;
  }

  /** Each run of as many vertices as colours takes every colour once, from a random first one. */
  private int hiddenColour(int vertex) {
    int first = Math.floorMod(Dice.at(Dice.at(seed, 0), vertex / colours), colours);
    return (first + vertex % colours) % colours;
  }

  /** A Feistel network permutes the ordered pairs, so no edge repeats though none is stored. */
  private long shuffledPair(long index) {
    long left = index / vertices;
    long right = index % vertices;
    for (int round = 1; round <= FEISTEL_ROUNDS; round++) {
      long mixed = left + Math.floorMod(Dice.at(Dice.at(seed, round), right), vertices);
      left = right;
      right = mixed % vertices;
    }
    return left * vertices + right;
  }
}
