package org.keelsat.bench.workload;

import java.io.IOException;
import java.nio.file.Path;
import org.keelsat.bench.driver.Driver;

/**
 * Answers the queries of an iCNF file once: {@code TraceMain SOLVER FILE}. Prints three lines: the
 * nanoseconds, one letter per query, S or U, and how many of the values read were true.
 */
final class TraceMain {
  static final String WITH_CLAUSES = "keelsat-requests";

  private static final int VALUES_READ = 100;

  private TraceMain() {}

  public static void main(String[] args) throws IOException {
    Trace read = Trace.read(Path.of(args[1]));
    Trace trace = args[0].equals(WITH_CLAUSES) ? read.withTemporaryClauses() : read;
    StringBuilder answers = new StringBuilder();
    int models = 0;
    int trueValues = 0;
    long start = System.nanoTime();
    Driver driver = Driver.forHardCalls(args[0].equals(WITH_CLAUSES) ? "keelsat" : args[0]);
    for (Trace.Step step : trace.steps) {
      driver.declare(step.variables());
      step.clauses().forEach(driver::add);
      int[] clause = step.temporary();
      boolean satisfiable =
          clause == null
              ? driver.solve(step.assumptions())
              : driver.solveWith(clause, step.assumptions());
      for (int variable = 1;
          satisfiable && variable <= Math.min(VALUES_READ, step.variables());
          variable++) {
        trueValues += driver.isTrue(variable) ? 1 : 0;
      }
      if (satisfiable && Integer.bitCount(++models) == 1) {
        long pause = System.nanoTime();
        String fault = trace.check(driver, answers.length());
        Clauses.exitUnless(fault.isEmpty(), fault);
        start += System.nanoTime() - pause;
      }
      answers.append(satisfiable ? 'S' : 'U');
    }
    Clauses.printResult(System.nanoTime() - start, answers, trueValues);
  }
}
