package org.keelsat.bench;

import static org.keelsat.bench.BenchException.require;

import java.util.concurrent.TimeUnit;
import org.keelsat.Cnf;
import org.keelsat.Limits;
import org.keelsat.lab.generate.Generator;
import org.keelsat.local.MaxSatSolver;
import org.keelsat.local.Wcnf;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;

/**
 * Flips a second on random 3-SAT of 10,000 variables at density 4.2. Each call builds its tables,
 * starts from a new random assignment, and stops long before it would find a model.
 */
@BenchmarkMode(Mode.Throughput)
@OutputTimeUnit(TimeUnit.SECONDS)
@OperationsPerInvocation(ProbSatBenchmark.FLIPS)
public class ProbSatBenchmark extends ShortBenchmark {
  static final int FLIPS = 2_000_000;

  private final Cnf formula = Generator.random(10_000, 42_000, 3, 3, 0.5, 1).toCnf();
  private long seed;

  /** Runs the product through its public API. */
  @Benchmark
  public void keelsat() {
    MaxSatSolver solver = MaxSatSolver.create("probsat").seed(++seed);
    check(
        solver
            .solve(Wcnf.allHard(formula), Limits.conflicts(FLIPS))
            .counters()
            .getOrDefault("flips", 0L));
  }

  /** Runs the baseline. */
  @Benchmark
  public void textbook() {
    check(new TextbookProbSat(formula, ++seed).run(FLIPS));
  }

  private static void check(long flips) {
    require(flips == FLIPS, "the search ended after " + flips + " flips");
  }
}
