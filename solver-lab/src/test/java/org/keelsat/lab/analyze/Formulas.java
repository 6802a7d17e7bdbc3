package org.keelsat.lab.analyze;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.keelsat.Cnf;

/** Small formulas as lists of DIMACS clauses. */
final class Formulas {
  private Formulas() {}

  /** Has repeats, tautologies, units, and now and then an empty clause. */
  static List<int[]> random(long seed, int variables, int mostClauses, int longest) {
    Random random = new Random(seed);
    List<int[]> clauses = new ArrayList<>();
    for (int left = random.nextInt(mostClauses + 1); left > 0; left--) {
      int length = random.nextInt(4) == 0 ? random.nextInt(longest + 1) : 2 + random.nextInt(2);
      int negativeOneIn = length > 4 ? 30 : 2;
      clauses.add(
          IntStream.range(0, length)
              .map(
                  i ->
                      (1 + random.nextInt(variables))
                          * (random.nextInt(negativeOneIn) == 0 ? -1 : 1))
              .toArray());
    }
    return clauses;
  }

  /** Drops repeated literals and tautologies. */
  static List<int[]> tidy(List<int[]> clauses) {
    return clauses.stream()
        .map(clause -> Arrays.stream(clause).distinct().toArray())
        .filter(clause -> Arrays.stream(clause).map(Math::abs).distinct().count() == clause.length)
        .toList();
  }

  static List<int[]> grid(int rows, int columns) {
    List<int[]> edges = new ArrayList<>();
    for (int cell = 1; cell <= rows * columns; cell++) {
      if (cell % columns != 0) {
        edges.add(new int[] {cell, cell + 1});
      }
      if (cell > columns) {
        edges.add(new int[] {cell, cell - columns});
      }
    }
    return edges;
  }

  static Cnf cnf(List<int[]> clauses) {
    Cnf.Builder builder = Cnf.builder();
    clauses.forEach(builder::add);
    return builder.build();
  }

  static GraphSummary graph(List<int[]> clauses, double effort) {
    return new GraphSummary(DenseClauses.of(cnf(clauses)), 0, effort);
  }
}
