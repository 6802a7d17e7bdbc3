package org.keelsat.bench;

import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.keelsat.Cnf;
import org.keelsat.Solver;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Warmup;

/** Gives a new solver the formula of {@link ParsingBenchmark}, and does not solve. */
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(ParsingBenchmark.CLAUSES)
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 5, time = 1)
public class LoadingBenchmark extends ShortBenchmark {
  private final Cnf formula = ParsingBenchmark.FORMULA.toCnf();
  private final int[][] clauses =
      IntStream.range(0, formula.clauseCount())
          .mapToObj(clause -> formula.clause(clause).toDimacs())
          .toArray(int[][]::new);

  /** Measures one clause of {@link Solver#add(Cnf)}. */
  @Benchmark
  public Solver wholeCnf() {
    return Solver.create().add(formula);
  }

  /** Measures one call of {@link Solver#add(int...)}. */
  @Benchmark
  public Solver clauseByClause() {
    Solver solver = Solver.create();
    for (int[] clause : clauses) {
      solver.add(clause);
    }
    return solver;
  }
}
