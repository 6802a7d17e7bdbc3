package org.keelsat.bench;

import java.util.concurrent.TimeUnit;
import org.keelsat.Result;
import org.keelsat.Solver;
import org.keelsat.lab.generate.Generator;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Asks one solver of a small, easy formula one question after another. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
public class TinyCallBenchmark {
  private static final int VARIABLES = 100;

  private final Solver solver =
      Solver.create().add(Generator.planted(VARIABLES, 200, 3, 0.5, 1).toCnf());
  private final Query[] queries = Query.sequence(1024, VARIABLES);
  private int turn;

  /** Measures one call under assumptions, and reading one value of its model. */
  @Benchmark
  public boolean query() {
    turn = (turn + 1) % queries.length;
    Result result = solver.solve(queries[turn].assumptions);
    return result.isSatisfiable() && result.model().isTrue(queries[turn].variableToRead);
  }
}
