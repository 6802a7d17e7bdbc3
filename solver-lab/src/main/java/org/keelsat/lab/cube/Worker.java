package org.keelsat.lab.cube;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import org.jspecify.annotations.Nullable;
import org.keelsat.Cnf;
import org.keelsat.Limits;
import org.keelsat.Model;
import org.keelsat.Result;
import org.keelsat.Solver;
import org.keelsat.SolverConfig;

/** The solver, splitter and cores that the cubes of one batch share. */
final class Worker implements AutoCloseable {
  /** The pieces of a cube that outlasts its budget. */
  private static final int PIECES = 8;

  /** A wider split takes several rounds, so that many workers share it. */
  private static final int WIDEST_SPLIT = 32;

  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

  private final Cnf formula;
  private final SolverConfig config;
  private final Cores cores = new Cores();
  private @Nullable Solver solver;
  private @Nullable Splitter splitter;

  Worker(Cnf formula, SolverConfig config) {
    this.formula = formula;
    this.config = config;
  }

  Step take(Cube cube) throws InterruptedException {
    Assignment.poll();
    long startNanos = nanos();
    long startTicks = ticks();
    Step.Finding finding;
    if (cores.refute(cube.literals())) {
      finding = new Step.Skipped();
    } else if (cube.parts() > 1) {
      finding = split(cube, firstRound(cube.parts()));
    } else {
      finding = solve(cube);
    }
    return new Step(finding, ticks() - startTicks, nanos() - startNanos);
  }

  @Override
  public void close() {
    if (solver != null) {
      solver.close();
    }
  }

  private Step.Finding solve(Cube cube) throws InterruptedException {
    if (solver == null) {
      solver = Solver.create(config).add(formula);
    }
    Result result = solver.solve(Limits.ticks(cube.budget()), cube.literals().toIntArray());
    Assignment.poll();
    if (result.isSatisfiable()) {
      return new Step.Satisfied(trueVariables(result.model()));
    } else if (!result.isUnsatisfiable()) {
      return split(cube, PIECES);
    }
    IntList core = new IntArrayList();
    result.failedAssumptions().forEach(literal -> core.add(literal.toDimacs()));
    cores.add(core, cube.literals());
    return new Step.Refuted(core);
  }

  private Step.Finding split(Cube cube, int count) throws InterruptedException {
    if (splitter == null) {
      splitter = new Splitter(formula);
    }
    return new Step.Split(splitter.split(cube.literals(), count));
  }

  /** Returns the width at which the fewest rounds, all equally wide, give so many parts. */
  private static int firstRound(int parts) {
    int rounds = 1;
    for (long reach = WIDEST_SPLIT; reach < parts; reach *= WIDEST_SPLIT) {
      rounds++;
    }
    return (int) Math.round(StrictMath.pow(parts, 1.0 / rounds));
  }

  private IntList trueVariables(Model model) {
    IntSet variables = new IntOpenHashSet();
    for (int clause = 0; clause < formula.clauseCount(); clause++) {
      for (int i = 0; i < formula.clauseSize(clause); i++) {
        int variable = Math.abs(formula.literal(clause, i));
        if (model.isTrue(variable)) {
          variables.add(variable);
        }
      }
    }
    return new IntArrayList(variables);
  }

  private long ticks() {
    return solver == null ? 0 : solver.statistics().ticks();
  }

  /** Reads this thread's processor time, or the wall clock where there is none. */
  private static long nanos() {
    long used = THREADS.isCurrentThreadCpuTimeSupported() ? THREADS.getCurrentThreadCpuTime() : -1;
    return used >= 0 ? used : System.nanoTime();
  }
}
