package org.keelsat.bench;

import java.util.concurrent.TimeUnit;
import org.keelsat.Result;
import org.keelsat.Solver;
import org.keelsat.bench.workload.Query;
import org.keelsat.lab.generate.Generator;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OutputTimeUnit;

/** Asks one solver of a small, easy formula one question after another. */
@OutputTimeUnit(TimeUnit.MICROSECONDS)
public class TinyCallBenchmark extends ShortBenchmark {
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
