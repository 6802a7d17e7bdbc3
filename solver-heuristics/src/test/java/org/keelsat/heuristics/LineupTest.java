package org.keelsat.heuristics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.keelsat.SolverConfig;

class LineupTest {
  @Test
  void theWorkersThatSeekModelsTakeTurnsOverTheHintGenerators() {
    assertThat(generatorsOfSixteen(SolverConfig.builder().build()))
        .containsExactly("RandomHint", "FailingBranches", "RandomHint");
  }

  @Test
  void aUsersGeneratorServesEveryWorker() {
    assertThat(generatorsOfSixteen(SolverConfig.builder().hints("afb").build()))
        .hasSize(15)
        .containsOnly("FailingBranches");
  }

  private static List<String> generatorsOfSixteen(SolverConfig first) {
    return IntStream.range(1, 16)
        .mapToObj(worker -> Lineup.worker(first, worker, worker))
        .flatMap(config -> config.hints().stream())
        .map(factory -> factory.create(new FakeSearch()).getClass().getSimpleName())
        .toList();
  }
}
