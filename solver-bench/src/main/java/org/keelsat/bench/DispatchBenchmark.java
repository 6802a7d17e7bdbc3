package org.keelsat.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.keelsat.Solver;
import org.keelsat.SolverConfig;
import org.keelsat.spi.BranchingHeuristic;
import org.keelsat.spi.PhaseSelector;
import org.keelsat.spi.SearchView;
import org.keelsat.spi.StrategyFactory;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/**
 * Makes decisions with strategies that do next to nothing. The search is the same whatever their
 * number, so the difference is what the calls cost once the JIT can no longer inline them.
 */
@OutputTimeUnit(TimeUnit.NANOSECONDS)
public class DispatchBenchmark extends ShortBenchmark {
  static final int SOLVERS = 4;
  static final int VARIABLES = 2_000;

  // Each lambda is a class of its own.
  private static final List<StrategyFactory<BranchingHeuristic>> BRANCHINGS =
      List.of(
          search -> new Cursor(search)::nextFree,
          search -> new Cursor(search)::nextFree,
          search -> new Cursor(search)::nextFree,
          search -> new Cursor(search)::nextFree);
  private static final List<PhaseSelector> PHASES =
      List.of(variable -> true, variable -> true, variable -> true, variable -> true);

  /** How many classes of each role the solvers use between them, from 1 to 4. */
  @Param({"1", "4"})
  public int implementations;

  final List<Solver> solvers = new ArrayList<>();
  private int assumption = VARIABLES + 1;

  /** Gives each solver clauses in which a true variable implies nothing. */
  @Setup
  public void build() {
    if (implementations < 1 || implementations > SOLVERS) {
      throw new IllegalArgumentException(
          "implementations must be from 1 to " + SOLVERS + ", not " + implementations);
    }
    for (int i = 0; i < SOLVERS; i++) {
      PhaseSelector phase = PHASES.get(i % implementations);
      SolverConfig.Builder config = PropagationBenchmark.withoutTechniques();
      config.branching(BRANCHINGS.get(i % implementations)).phase(search -> phase);
      Solver solver = Solver.create(config.build());
      for (int variable = 1; variable < VARIABLES; variable += 2) {
        solver.add(variable, variable + 1);
      }
      solvers.add(solver);
    }
  }

  /** Measures one decision. A changing assumption makes each call start from nothing. */
  @Benchmark
  @OperationsPerInvocation(SOLVERS * VARIABLES)
  public boolean decide() {
    assumption = -assumption;
    boolean satisfiable = true;
    for (Solver solver : solvers) {
      satisfiable &= solver.solve(assumption).isSatisfiable();
    }
    return satisfiable;
  }

  private static final class Cursor {
    private final SearchView search;
    private int variable;

    Cursor(SearchView search) {
      this.search = search;
    }

    int nextFree() {
      while (!search.isFree(variable)) {
        variable = variable + 1 < search.variableCount() ? variable + 1 : 0;
      }
      return variable;
    }
  }
}
