package org.keelsat.bench.workload;

import java.io.IOException;
import org.keelsat.bench.driver.Driver;

/**
 * Runs the query workload once: {@code QueryMain SOLVER FILE QUERIES}. Prints three lines: the
 * nanoseconds, one letter per query, S or U, and how many of the values read were true.
 */
final class QueryMain {
  private QueryMain() {}

  public static void main(String[] args) throws IOException {
    Clauses formula = Clauses.read(args[1]);
    Query[] queries = Query.sequence(Integer.parseInt(args[2]), formula.variables);
    StringBuilder answers = new StringBuilder(queries.length);
    int trueValues = 0;
    Driver driver = Driver.named(args[0]);

    long start = System.nanoTime();
    formula.addTo(driver);
    for (Query query : queries) {
      boolean satisfiable = driver.solve(query.assumptions);
      answers.append(satisfiable ? 'S' : 'U');
      if (satisfiable && driver.isTrue(query.variableToRead)) {
        trueValues++;
      }
    }
    long nanos = System.nanoTime() - start;

    // Printing the count keeps the JIT from dropping the reads.
    Clauses.printResult(nanos, answers, trueValues);
  }
}
