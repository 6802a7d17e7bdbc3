package org.keelsat.bench.alloy;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import kodkod.engine.satlab.SATFactory;
import kodkod.engine.satlab.SATSolver;

/** Adds up the processor time that another factory's solvers spend on loading and solving. */
@SuppressWarnings("serial")
final class TimedFactory extends SATFactory {
  private final DoubleFunction<SATSolver> solvers;
  private long nanos;

  /** The function gets the seconds so far, because a temporal model takes many solvers. */
  TimedFactory(DoubleFunction<SATSolver> solvers) {
    this.solvers = solvers;
  }

  double seconds() {
    return nanos / 1e9;
  }

  @Override
  public String id() {
    return "timed";
  }

  @Override
  public String type() {
    return "java";
  }

  @Override
  public boolean incremental() {
    return true;
  }

  @Override
  protected SATSolver createSolver() {
    return new Timed(solvers.apply(seconds()));
  }

  /** Holds clauses back until the solve, to keep the translation off the clock. */
  private final class Timed implements SATSolver {
    private final SATSolver solver;
    private final List<int[]> waiting = new ArrayList<>();

    Timed(SATSolver solver) {
      this.solver = solver;
    }

    @Override
    public int numberOfVariables() {
      return solver.numberOfVariables();
    }

    @Override
    public int numberOfClauses() {
      return solver.numberOfClauses() + waiting.size();
    }

    @Override
    public void addVariables(int count) {
      solver.addVariables(count);
    }

    @Override
    public boolean addClause(int[] literals) {
      return waiting.add(literals.clone());
    }

    @Override
    public boolean solve() {
      long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
      waiting.forEach(solver::addClause);
      waiting.clear();
      boolean satisfiable = solver.solve();
      nanos += ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start;
      return satisfiable;
    }

    @Override
    public boolean valueOf(int variable) {
      return solver.valueOf(variable);
    }

    @Override
    public void free() {
      solver.free();
    }
  }
}
