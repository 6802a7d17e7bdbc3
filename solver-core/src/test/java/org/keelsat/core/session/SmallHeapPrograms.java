package org.keelsat.core.session;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;
import org.keelsat.Cnf;
import org.keelsat.Limits;
import org.keelsat.Model;
import org.keelsat.Solver;
import org.keelsat.core.testing.Formulas;

/** The programs that {@link ResourcesTest} runs, each in a JVM of its own with 64 MB. */
final class SmallHeapPrograms {
  private SmallHeapPrograms() {}

  public static void main(String[] args) {
    switch (args[0]) {
      case "big-numbers" -> bigNumbers();
      case "out-of-memory" -> outOfMemory();
      case "timed-solves" -> timedSolves();
      case "retired-selectors" -> retiredSelectors();
      case "many-calls" -> ManyCalls.run(Integer.parseInt(args[1]));
      default -> throw new IllegalArgumentException(args[0]);
    }
  }

  private static void bigNumbers() {
    int big = 2_000_000_000;
    Solver solver = Solver.create().add(1, big);
    solver.add(Cnf.builder().declareVariables(big).add(-big, 1 - big).build());
    Model model = solver.solve(-1, big / 2).model();
    System.out.println(
        model.isTrue(big) + " " + model.isTrue(big - 1) + " " + solver.newVariable().variable());
  }

  private static void outOfMemory() {
    Solver full = Solver.create();
    try {
      addChain(full, 100_000_000);
    } catch (OutOfMemoryError expected) {
      System.out.println(addChain(Solver.create(), 100_000).solve().status());
    }
    try {
      full.solve();
    } catch (IllegalStateException refusal) {
      System.out.println(refusal.getMessage());
    }
  }

  private static Solver addChain(Solver solver, int length) {
    for (int variable = 1; variable < length; variable++) {
      solver.add(-variable, variable + 1);
    }
    return solver;
  }

  private static void timedSolves() {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    long before = threads.getTotalStartedThreadCount();
    Solver solver = Solver.create().add(Formulas.cnf(Formulas.pigeons(14)));
    for (int call = 0; call < 1000; call++) {
      solver.solve(Limits.time(Duration.ofMinutes(1)).and(Limits.conflicts(2)));
    }
    solver.solve(Limits.time(Duration.ofMillis(5)));
    System.out.println((threads.getTotalStartedThreadCount() - before) + " threads started");
  }

  /** Each round's clauses hang on a new variable, which is assumed once and then made false. */
  private static void retiredSelectors() {
    Solver solver = addChain(Solver.create(), 20);
    int refuted = 0;
    for (int round = 0; round < 100_000; round++) {
      int selector = solver.newVariable().variable();
      solver.add(-selector, 1).add(-selector, -10, -20);
      refuted += solver.solve(selector).isUnsatisfiable() ? 1 : 0;
      solver.add(-selector);
    }
    System.out.println(refuted + " refuted");
  }
}
