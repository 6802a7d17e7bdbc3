package org.keelsat.bench;

import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.keelsat.Solver;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Warmup;

/** Adds one large cardinality constraint, as the first thing that a JVM does. */
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
@Fork(5)
public class EncodingBenchmark {
  /** Measures at most 1 of 100,000. */
  @Benchmark
  public Solver atMostOne() {
    return atMost(1, 100_000);
  }

  /** Measures at most 100 of 10,000. */
  @Benchmark
  public Solver atMostHundred() {
    return atMost(100, 10_000);
  }

  private static Solver atMost(int k, int literals) {
    return Solver.create().addAtMost(k, IntStream.rangeClosed(1, literals).toArray());
  }
}
