package org.keelsat.core.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.keelsat.core.session.Fixtures.GUARD;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.keelsat.Limits;
import org.keelsat.ProofFormat;
import org.keelsat.Solver;
import org.keelsat.SolverConfig;
import org.keelsat.Technique;
import org.keelsat.heuristics.Defaults;

/** Two searches count as the same when every counter agrees. */
class RepeatabilityTest {
  private static final Limits CONFLICTS = Limits.conflicts(1200);

  @ParameterizedTest
  @EnumSource(ProofFormat.class)
  void aProofDoesNotChangeTheSearch(ProofFormat format) {
    assertThat(search(plain().writeProof(OutputStream.nullOutputStream(), format)))
        .isEqualTo(search(plain()));
  }

  @Test
  void aListenerDoesNotChangeTheSearch() {
    List<Map<String, Long>> heard = new ArrayList<>();
    assertThat(search(plain().onProgress(statistics -> heard.add(statistics.counters()))))
        .isEqualTo(search(plain()));
    assertThat(heard).isNotEmpty();
  }

  @Test
  void aTimeLimitThatDoesNotFireDoesNotChangeTheSearch() {
    Solver timed = Fixtures.endless(plain());
    timed.solve(CONFLICTS.and(Limits.time(Duration.ofDays(1))), GUARD);
    assertThat(timed.statistics().counters()).isEqualTo(search(plain()));
  }

  @Test
  void theSeedDecidesTheSearch() {
    assertThat(search(seeded(1))).isEqualTo(search(seeded(1))).isNotEqualTo(search(seeded(2)));
  }

  @Test
  void eightSolversInEightThreadsMatchTheirLoneRuns() throws Exception {
    CyclicBarrier together = new CyclicBarrier(8);
    List<Callable<Map<String, Long>>> runs = new ArrayList<>();
    for (int i = 0; i < 8; i++) {
      int seed = i;
      runs.add(
          () -> {
            together.await();
            return search(seeded(seed));
          });
    }
    ExecutorService threads = Executors.newFixedThreadPool(8);
    List<Future<Map<String, Long>>> outcomes = threads.invokeAll(runs);
    threads.shutdown();
    for (int seed = 0; seed < 8; seed++) {
      assertThat(outcomes.get(seed).get()).isEqualTo(search(seeded(seed)));
    }
  }

  @Test
  void aSerialisedConfigurationSearchesAsItsOriginal() throws IOException, ClassNotFoundException {
    SolverConfig original =
        SolverConfig.builder()
            .seed(7)
            .preset(Defaults.preset())
            .branching("vsids(decay=0.8)")
            .phase(search -> variable -> search.randomInt(3) == 0)
            .disable(Technique.VIVIFICATION)
            .build();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(original);
    }
    try (var in = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
      assertThat(search(Solver.create((SolverConfig) in.readObject())))
          .isEqualTo(search(Solver.create(original)));
    }
  }

  private static Solver plain() {
    return Fixtures.hurried(SolverConfig.builder());
  }

  /** The defaults draw random numbers only in long searches, so this one tosses its phases. */
  private static Solver seeded(long seed) {
    return Fixtures.hurried(
        SolverConfig.builder().seed(seed).phase(search -> variable -> search.randomDouble() < 0.5));
  }

  private static Map<String, Long> search(Solver empty) {
    Fixtures.endless(empty).solve(CONFLICTS, GUARD);
    return empty.statistics().counters();
  }
}
