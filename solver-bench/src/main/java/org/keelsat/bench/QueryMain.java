package org.keelsat.bench;

import java.io.IOException;
import java.nio.file.Path;
import org.keelsat.Cnf;
import org.keelsat.Dimacs;

/**
 * Runs the query workload once: {@code QueryMain SOLVER FILE QUERIES}. Prints three lines: the
 * nanoseconds, one letter per query, S or U, and how many of the values read were true.
 */
final class QueryMain {
  private QueryMain() {}

  public static void main(String[] args) throws IOException {
    Cnf formula =
        Dimacs.read(Path.of(args[1]), warning -> System.out.println(warning.getMessage()));
    int[][] clauses = new int[formula.clauseCount()][];
    int variables = 0;
    for (int i = 0; i < clauses.length; i++) {
      clauses[i] = formula.clause(i).toDimacs();
      for (int literal : clauses[i]) {
        variables = Math.max(variables, Math.abs(literal));
      }
    }
    if (variables == 0) {
      System.err.println("the formula has no variable to ask about");
      System.exit(1);
    }
    Query[] queries = Query.sequence(Integer.parseInt(args[2]), variables);
    StringBuilder answers = new StringBuilder(queries.length);
    int trueValues = 0;
    Driver driver = driver(args[0]);

    long start = System.nanoTime();
    driver.declare(variables);
    for (int[] clause : clauses) {
      driver.add(clause);
    }
    for (Query query : queries) {
      boolean satisfiable = driver.solve(query.assumptions);
      answers.append(satisfiable ? 'S' : 'U');
      if (satisfiable && driver.isTrue(query.variableToRead)) {
        trueValues++;
      }
    }
    long nanos = System.nanoTime() - start;

    // Printing the count keeps the JIT from dropping the reads.
    System.out.println(nanos + "\n" + answers + "\n" + trueValues);
  }

  private static Driver driver(String name) {
    return switch (name) {
      case "keelsat" -> new KeelDriver();
      case "sat4j" -> new Sat4jDriver();
      case "logicng" -> LogicNgDriver.forEasyCalls();
      default -> throw new IllegalArgumentException("no such solver: " + name);
    };
  }
}
