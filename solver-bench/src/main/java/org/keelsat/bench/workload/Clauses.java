package org.keelsat.bench.workload;

import java.io.IOException;
import java.nio.file.Path;
import org.keelsat.Cnf;
import org.keelsat.Dimacs;
import org.keelsat.bench.driver.Driver;

/** A formula in the JVM of one timed run, made ready before the clock starts. */
public final class Clauses {
  /** The largest variable in a clause. */
  public final int variables;

  private final int[][] clauses;

  public Clauses(Cnf formula) {
    clauses = new int[formula.clauseCount()][];
    int largest = 0;
    for (int i = 0; i < clauses.length; i++) {
      clauses[i] = formula.clause(i).toDimacs();
      for (int literal : clauses[i]) {
        largest = Math.max(largest, Math.abs(literal));
      }
    }
    variables = largest;
  }

  static Clauses read(String file) throws IOException {
    Clauses formula =
        new Clauses(
            Dimacs.read(Path.of(file), warning -> System.out.println(warning.getMessage())));
    exitUnless(formula.variables > 0, "the formula has no variable to ask about");
    return formula;
  }

  static void exitUnless(boolean condition, String complaint) {
    if (!condition) {
      System.err.println(complaint);
      System.exit(1);
    }
  }

  /** Prints a run's three lines. The answers are as its {@link Workload} has them. */
  static void printResult(long nanos, CharSequence answers, Object detail) {
    System.out.println(nanos + "\n" + answers + "\n" + detail);
  }

  void addTo(Driver driver) {
    driver.declare(variables);
    for (int[] clause : clauses) {
      driver.add(clause);
    }
  }
}
