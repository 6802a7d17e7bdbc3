package org.keelsat.bench;

import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.keelsat.Result;
import org.keelsat.Solver;
import org.keelsat.SolverConfig;
import org.keelsat.Technique;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Setup;

/** Sets the inputs of a circuit by assumptions, from which every gate's value propagates. */
@OutputTimeUnit(TimeUnit.NANOSECONDS)
public class PropagationBenchmark extends ShortBenchmark {
  static final int GATES = 20_000;
  private static final int INPUTS = 32;

  final Solver solver = Solver.create(withoutTechniques().build());
  private final Random random = new Random(1);
  private final int[] inputs = IntStream.rangeClosed(1, INPUTS).toArray();

  /** Leaves the search alone with the formula as it was given. */
  static SolverConfig.Builder withoutTechniques() {
    SolverConfig.Builder config = SolverConfig.builder();
    List.of(Technique.values()).forEach(config::disable);
    return config;
  }

  /** Each gate reads the variable before it, and so depends on the last input. */
  @Setup
  public void build() {
    for (int gate = INPUTS + 1; gate <= INPUTS + GATES; gate++) {
      int a = gate - 1;
      int b = 1 + random.nextInt(gate - 2);
      solver.add(-gate, a, b).add(-gate, -a, -b).add(gate, -a, b).add(gate, a, -b);
    }
  }

  /**
   * Measures one gate. The first input always changes, so no call can keep the last one's trail.
   */
  @Benchmark
  @OperationsPerInvocation(GATES)
  public Result propagate() {
    for (int i = 0; i < INPUTS; i++) {
      inputs[i] *= i == 0 || random.nextBoolean() ? -1 : 1;
    }
    return solver.solve(inputs);
  }
}
