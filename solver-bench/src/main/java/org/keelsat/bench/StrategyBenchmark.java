package org.keelsat.bench;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.keelsat.Cnf;
import org.keelsat.Limits;
import org.keelsat.Result;
import org.keelsat.Solver;
import org.keelsat.SolverConfig;
import org.keelsat.Statistics;
import org.keelsat.Status;
import org.keelsat.bench.jmh.Family;
import org.keelsat.bench.jmh.Role;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Solves a few formulas of one family with one strategy in its {@link Role}. */
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Measurement(iterations = 3, time = 400, timeUnit = TimeUnit.MILLISECONDS)
public class StrategyBenchmark extends ShortBenchmark {
  /** The name of a {@link Family}. */
  @Param({"balanced", "imbalanced"})
  public String family = "";

  /** The size of each formula, or 0 for the family's usual one. */
  @Param("0")
  public int variables;

  /** How many formulas one operation solves; their seeds count from 1. */
  @Param("6")
  public int instances;

  /** Ends each solve, so that a weak strategy takes no longer than a strong one. */
  @Param("10000")
  public long conflictLimit;

  private List<Cnf> formulas = List.of();
  private @Nullable SolverConfig config;

  /** The branching heuristics to compare. */
  @State(Scope.Thread)
  public static class Branching {
    @Param({"vsids", "vmtf", "chb", "lrb", "dlis"})
    public String branching = "";
  }

  /** The phase selectors to compare. */
  @State(Scope.Thread)
  public static class Phase {
    @Param({"saved", "target", "majority", "polarity"})
    public String phase = "";
  }

  /** The restart policies to compare. */
  @State(Scope.Thread)
  public static class Restart {
    @Param({"glue", "luby", "geometric", "never"})
    public String restart = "";
  }

  /** The deletion policies to compare. */
  @State(Scope.Thread)
  public static class Deletion {
    @Param({"tiers", "activity", "n-order", "keep-all"})
    public String deletion = "";
  }

  /** The presets to compare. */
  @State(Scope.Thread)
  public static class Presets {
    @Param({"default", "minisat", "polarsat"})
    public String preset = "";
  }

  /** JMH adds these up over all iterations, so they mean something only per solve. */
  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.EVENTS)
  public static class Work {
    public long solves;
    public long answers;
    public long conflicts;
    public long decisions;
    public long restarts;
    public long deletedClauses;
  }

  /** Draws the formulas. */
  @Setup
  public void generate() {
    formulas = Family.named(family).formulas(variables, instances);
  }

  /** Measures a branching heuristic. */
  @Benchmark
  public void branching(Branching chosen, Work work) {
    solveAll(Role.BRANCHING, chosen.branching, work);
  }

  /** Measures a phase selector. */
  @Benchmark
  public void phase(Phase chosen, Work work) {
    solveAll(Role.PHASE, chosen.phase, work);
  }

  /** Measures a restart policy. */
  @Benchmark
  public void restart(Restart chosen, Work work) {
    solveAll(Role.RESTART, chosen.restart, work);
  }

  /** Measures a deletion policy. */
  @Benchmark
  public void deletion(Deletion chosen, Work work) {
    solveAll(Role.DELETION, chosen.deletion, work);
  }

  /** Measures a preset. */
  @Benchmark
  public void preset(Presets chosen, Work work) {
    solveAll(Role.PRESET, chosen.preset, work);
  }

  private void solveAll(Role role, String strategy, Work work) {
    // A state lasts for one trial, so the catalogue is searched only in its first operation.
    if (config == null) {
      config = role.configure(strategy);
    }
    for (Cnf formula : formulas) {
      try (Solver solver = Solver.create(config)) {
        Result result = solver.add(formula).solve(Limits.conflicts(conflictLimit));
        Statistics statistics = solver.statistics();
        work.solves++;
        work.answers += result.status() == Status.UNKNOWN ? 0 : 1;
        work.conflicts += statistics.conflicts();
        work.decisions += statistics.decisions();
        work.restarts += statistics.restarts();
        work.deletedClauses += statistics.counters().getOrDefault("deleted-clauses", 0L);
      }
    }
  }
}
