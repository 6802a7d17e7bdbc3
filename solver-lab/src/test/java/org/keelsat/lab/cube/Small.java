package org.keelsat.lab.cube;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.keelsat.Cnf;
import org.keelsat.Status;

/** Formulas that brute force can judge. An assignment is a bit for each variable. */
final class Small {
  static final int VARIABLES = 10;

  private Small() {}

  /** About half are satisfiable. Some have units, duplicates, tautologies or the empty clause. */
  static Cnf formula(long seed) {
    Random random = new Random(seed);
    Cnf.Builder formula = Cnf.builder();
    int length = 2 + random.nextInt(4);
    for (int left = random.nextInt(30 << (length - 1)); left > 0; left--) {
      int size = random.nextInt(80) == 0 ? random.nextInt(length) : length;
      formula.add(
          random.ints(size, 1, VARIABLES + 1).map(v -> random.nextBoolean() ? v : -v).toArray());
    }
    return formula.build();
  }

  static IntStream assignments() {
    return IntStream.range(0, 1 << VARIABLES);
  }

  static boolean holds(int literal, int assignment) {
    return ((assignment >> (Math.abs(literal) - 1) & 1) == 1) == (literal > 0);
  }

  static boolean satisfies(int assignment, Cnf formula) {
    return IntStream.range(0, formula.clauseCount())
        .allMatch(
            clause ->
                Arrays.stream(formula.clause(clause).toDimacs())
                    .anyMatch(literal -> holds(literal, assignment)));
  }

  static Status status(Cnf formula) {
    return assignments().anyMatch(assignment -> satisfies(assignment, formula))
        ? Status.SATISFIABLE
        : Status.UNSATISFIABLE;
  }
}
