package org.keelsat.bench;

import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.keelsat.bench.driver.Driver;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Warmup;

/** Creates a solver, adds 20 clauses and solves: what a solver costs before any real search. */
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 1)
public class TinyFormulaBenchmark extends ShortBenchmark {
  private static final int FORMULAS = 64;
  private static final int CLAUSES = 20;
  private static final int VARIABLES = 10;

  private final int[][][] formulas = new int[FORMULAS][CLAUSES][];
  private int turn;

  /** Draws the formulas. Taking them in turn keeps one lucky formula from deciding the result. */
  public TinyFormulaBenchmark() {
    Random random = new Random(1);
    for (int[][] formula : formulas) {
      for (int i = 0; i < CLAUSES; i++) {
        formula[i] = random.ints(1, VARIABLES + 1).distinct().limit(3).toArray();
        for (int j = 0; j < 3; j++) {
          formula[i][j] *= random.nextBoolean() ? 1 : -1;
        }
      }
    }
  }

  /** Measures KeelSAT. */
  @Benchmark
  public boolean keelsat() {
    return solveNext(Driver.named("keelsat"));
  }

  /** Measures LogicNG. */
  @Benchmark
  public boolean logicng() {
    return solveNext(Driver.named("logicng"));
  }

  private boolean solveNext(Driver driver) {
    turn = (turn + 1) % FORMULAS;
    driver.declare(VARIABLES);
    for (int[] clause : formulas[turn]) {
      driver.add(clause);
    }
    return driver.solve();
  }
}
