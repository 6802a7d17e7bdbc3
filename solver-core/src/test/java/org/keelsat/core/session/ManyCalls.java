package org.keelsat.core.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.keelsat.Request;
import org.keelsat.Result;
import org.keelsat.Solver;
import org.keelsat.core.testing.Formulas;
import org.keelsat.core.testing.Oracle;

/**
 * A long-lived solver, as in a server: queries under assumptions and temporary clauses, and now and
 * then a scope with clauses, a cardinality constraint and hints. For each tenth of the calls it
 * prints the ticks, this thread's CPU milliseconds, and the kilobytes in use.
 */
final class ManyCalls {
  private static final int VARIABLES = 300;
  private static final int CALLS_PER_SCOPE = 10;
  private static final int CALLS_PER_CHECK = 499;

  private final Random random = new Random(1);
  private final List<int[]> base = Formulas.planted(VARIABLES, 3 * VARIABLES, 1);
  private final Solver solver = Solver.create().add(Formulas.cnf(base)).push();
  private List<int[]> clauses = base;

  private ManyCalls() {}

  static void run(int calls) {
    ManyCalls life = new ManyCalls();
    for (int tenth = 0; tenth < 10; tenth++) {
      long ticks = life.solver.statistics().ticks();
      long nanos = cpuNanos();
      for (int call = 0; call < calls / 10; call++) {
        life.call(call);
      }
      long millis = (cpuNanos() - nanos) / 1_000_000;
      System.gc();
      long used = ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
      System.out.printf(
          "%d ticks %d ms %d KiB%n", life.solver.statistics().ticks() - ticks, millis, used >> 10);
    }
  }

  private void call(int call) {
    if (call % CALLS_PER_SCOPE == 0) {
      replaceScope();
    }
    int[] assumptions = literals(random.nextInt(25));
    int[] temporary = literals(6);
    boolean step = call % 2 == 0;
    Result result =
        solver.solve(
            step ? Request.of(assumptions).withClause(temporary) : Request.of(assumptions));
    if (call % CALLS_PER_CHECK != 0) {
      return;
    }
    List<int[]> inForce =
        Stream.concat(clauses.stream(), Stream.of(new int[][] {temporary}).filter(clause -> step))
            .toList();
    if (result.isSatisfiable()) {
      Oracle.assertSatisfies(result.model(), inForce);
    } else {
      assertThat(Oracle.isSatisfiable(inForce, Fixtures.failed(result))).isFalse();
    }
  }

  private void replaceScope() {
    solver.pop().push().hint(literals(2));
    clauses = new ArrayList<>(base);
    for (int i = 0; i < 20; i++) {
      int[] clause = literals(3);
      solver.add(clause);
      clauses.add(clause);
    }
    int[] group = random.ints(1, VARIABLES + 1).distinct().limit(12).toArray();
    solver.addAtMost(1, group);
    for (int i = 0; i < group.length; i++) {
      for (int j = 0; j < i; j++) {
        clauses.add(new int[] {-group[i], -group[j]});
      }
    }
  }

  private int[] literals(int count) {
    return random.ints(count, 1, VARIABLES + 1).map(v -> random.nextBoolean() ? v : -v).toArray();
  }

  private static long cpuNanos() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
  }
}
