package org.keelsat.lab.generate;

import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Each pigeon sits in some hole, and no two share one. */
record Pigeonhole(int pigeons, int holes) implements Family {
  Pigeonhole {
    Checks.range("holes", holes, 1, Checks.MAX_LENGTH);
    Checks.range("pigeons", pigeons, 1, Checks.MAX_SIZE);
    String parameters = "pigeons " + pigeons + " and holes " + holes;
    Checks.fits((double) pigeons * holes, "variables", parameters);
    Checks.fits(clauses(pigeons, holes), "clauses", parameters);
  }

  /** Forbids each pair of {@code count} evenly spaced variables. */
  static void atMostOne(int first, int spacing, int count, Consumer<int[]> sink) {
    for (int one = 0; one < count; one++) {
      for (int other = one + 1; other < count; other++) {
        sink.accept(new int[] {-(first + one * spacing), -(first + other * spacing)});
      }
    }
  }

  private static double clauses(double pigeons, double holes) {
    return pigeons + holes * pigeons * (pigeons - 1) / 2;
  }

  @Override
  public int clauses() {
    return (int) clauses(pigeons, holes);
  }

  @Override
  public int variables() {
    return pigeons * holes;
  }

  @Override
  public Recipe recipe() {
    return Recipe.of("pigeonhole").with("pigeons", pigeons).with("holes", holes);
  }

  @Override
  public void generate(Consumer<int[]> sink) {
    for (int pigeon = 0; pigeon < pigeons; pigeon++) {
      sink.accept(IntStream.rangeClosed(pigeon * holes + 1, (pigeon + 1) * holes).toArray());
    }
    for (int hole = 1; hole <= holes; hole++) {
      atMostOne(hole, holes, pigeons, sink);
    }
  }
}
