package org.keelsat.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

/** Each benchmark does the work that its unit says. */
class BenchmarksTest {
  @Test
  void eachCallPropagatesEveryGateWithoutDeciding() {
    PropagationBenchmark benchmark = new PropagationBenchmark();
    benchmark.build();
    for (int call = 1; call <= 3; call++) {
      assertThat(benchmark.propagate().isSatisfiable()).isTrue();
      assertThat(benchmark.solver.statistics().propagations() / PropagationBenchmark.GATES)
          .isEqualTo(call);
    }
    assertThat(benchmark.solver.statistics().decisions()).isZero();
  }

  @Test
  void eachCallDecidesEveryVariable() {
    DispatchBenchmark benchmark = new DispatchBenchmark();
    benchmark.implementations = DispatchBenchmark.SOLVERS;
    benchmark.build();

    assertThat(List.of(benchmark.decide(), benchmark.decide())).containsOnly(true);
    assertThat(benchmark.solvers)
        .extracting(solver -> solver.statistics().decisions())
        .containsOnly(2L * DispatchBenchmark.VARIABLES);
  }
}
