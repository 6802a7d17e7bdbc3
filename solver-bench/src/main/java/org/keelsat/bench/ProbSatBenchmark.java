package org.keelsat.bench;

import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.keelsat.Cnf;
import org.keelsat.Limits;
import org.keelsat.bench.local.TextbookProbSat;
import org.keelsat.lab.generate.Generator;
import org.keelsat.local.MaxSatResult;
import org.keelsat.local.MaxSatSolver;
import org.keelsat.local.Wcnf;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;

/**
 * Flips a second on random 3-SAT of 10,000 variables at density 4.2. Each call builds its tables
 * and starts from a new random assignment, and does both again if it finds a model early.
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
  public long keelsat() {
    long flips = 0;
    while (flips < FLIPS) {
      MaxSatSolver solver = MaxSatSolver.create("probsat").seed(++seed);
      MaxSatResult result = solver.solve(Wcnf.allHard(formula), Limits.conflicts(FLIPS - flips));
      flips += Objects.requireNonNull(result.counters().get("flips"));
    }
    return flips;
  }

  /** Runs the baseline. */
  @Benchmark
  public long textbook() {
    long flips = 0;
    while (flips < FLIPS) {
      flips += new TextbookProbSat(formula, ++seed).run(FLIPS - flips);
    }
    return flips;
  }
}
