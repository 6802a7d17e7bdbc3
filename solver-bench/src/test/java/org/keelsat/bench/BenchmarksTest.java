package org.keelsat.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.keelsat.bench.workload.Query;

/** Each benchmark does the work that its unit says. */
class BenchmarksTest {
  /** With the single model 1 -2, a true value is read if 1 is asked for and nothing contradicts. */
  @Test
  void theQueriesAreAskedOfTheFileThatIsNamed(@TempDir Path folder) throws IOException {
    QueryBenchmark benchmark = new QueryBenchmark();
    benchmark.file =
        Files.writeString(folder.resolve("a.cnf"), "p cnf 9 2\n1 0\n-2 0\n").toString();
    benchmark.prepare();
    long trueValues =
        Stream.of(Query.sequence(QueryBenchmark.QUERIES, 2))
            .filter(query -> IntStream.of(query.assumptions).allMatch(l -> l == 1 || l == -2))
            .filter(query -> query.variableToRead == 1)
            .count();
    assertThat((long) benchmark.query()).isPositive().isEqualTo(trueValues);
  }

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
