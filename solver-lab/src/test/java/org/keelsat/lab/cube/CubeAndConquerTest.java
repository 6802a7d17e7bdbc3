package org.keelsat.lab.cube;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import it.unimi.dsi.fastutil.ints.IntList;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.keelsat.Cnf;
import org.keelsat.Solver;
import org.keelsat.SolverConfig;
import org.keelsat.Status;
import org.keelsat.lab.generate.Generator;

class CubeAndConquerTest {
  private static final Cnf PIGEONS = Generator.pigeonhole(7, 6).toCnf();

  @Property(tries = 400, seed = "1")
  void agreesWithBruteForce(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 50) int cubes,
      @ForAll @IntRange(min = 1, max = 300) int budget,
      @ForAll @IntRange(min = 1, max = 4) int threads)
      throws IOException {
    Cnf formula = Small.formula(seed);
    try (CubeRunner runner = CubeRunner.threads(formula, threads)) {
      Conquest answer = new CubeAndConquer().cubes(cubes).budget(budget).run(runner);
      assertThat(answer.status()).isEqualTo(Small.status(formula));
      if (answer.status() == Status.SATISFIABLE) {
        int values =
            IntStream.range(0, Small.VARIABLES)
                .map(bit -> answer.model().isTrue(bit + 1) ? 1 << bit : 0)
                .sum();
        assertThat(Small.satisfies(values, formula)).isTrue();
      }
    }
  }

  @Test
  void agreesWithAPlainSolveWhereCubesOutlastTheirBudget() throws IOException {
    List<Status> answers = new ArrayList<>();
    long overBudget = 0;
    for (int seed = 0; seed < 24; seed++) {
      Cnf formula = Generator.random(40, 405, 4, 4, 0.5, seed).toCnf();
      try (CubeRunner runner = CubeRunner.threads(formula, 3);
          Solver plain = Solver.create()) {
        Conquest answer = new CubeAndConquer().cubes(3).budget(2_000).run(runner);
        assertThat(answer.status()).isEqualTo(plain.add(formula).solve().status());
        answers.add(answer.status());
        overBudget += answer.counters().get("cubes-over-budget");
      }
    }
    assertThat(answers).contains(Status.SATISFIABLE, Status.UNSATISFIABLE);
    assertThat(overBudget).isGreaterThan(50);
  }

  @Test
  void theFirstSplitIsSharedOutAndHasTheCubesAskedFor() throws IOException {
    Scripted runner = new Scripted(Generator.random(120, 1300, 4, 4, 0.5, 1).toCnf(), 1000);
    runner.work =
        batch ->
            batch.cubes().get(0).parts() > 1
                ? runner.honestly(batch)
                : Scripted.claim(new Step.Refuted(batch.cubes().get(0).literals()));
    assertThat(new CubeAndConquer().cubes(103).run(runner).counters())
        .containsEntry("cubes", 103L)
        .containsEntry("cubes-refuted", 103L);
    assertThat(runner.batches).hasSize(1 + 10 + 103);
  }

  @Test
  void aBatchSkipsTheCubesThatAnEarlierCoreRefutes() throws InterruptedException {
    Cnf formula = Cnf.builder().add(-2, 3).add(-2, -3).add(1, 4, 5).build();
    List<Cube> cubes =
        List.of(IntList.of(1, 2), IntList.of(-1, 2), IntList.of(-1, -2), IntList.of(1, -2)).stream()
            .map(literals -> new Cube(literals, 1, 1_000_000, 0))
            .toList();
    List<Step> steps = new Batch(SolverConfig.builder().build(), cubes).run(formula).steps();
    assertThat(steps).hasSize(3);
    assertThat(steps.get(0).finding()).isEqualTo(new Step.Refuted(IntList.of(2)));
    assertThat(steps.get(1).finding()).isInstanceOf(Step.Skipped.class);
    assertThat(steps.get(2).finding()).isInstanceOf(Step.Satisfied.class);
  }

  @Test
  void aCubeThatAKnownCoreRefutesIsNotSent() throws IOException {
    List<IntList> pieces =
        List.of(IntList.of(1, 2), IntList.of(1, -2), IntList.of(-1, 2), IntList.of(-1, -2));
    Scripted runner = new Scripted(PIGEONS, 1);
    runner.work =
        batch ->
            Scripted.claim(
                runner.batches.size() == 1
                    ? new Step.Split(pieces)
                    : new Step.Refuted(batch.cubes().get(0).literals().subList(1, 2)));
    Conquest answer = new CubeAndConquer().batchSize(1).cubes(4).run(runner);
    assertThat(answer.status()).isEqualTo(Status.UNSATISFIABLE);
    assertThat(answer.counters()).containsEntry("cubes-skipped", 2L);
    assertThat(runner.batches).hasSize(3);
  }

  @Test
  void theFirstModelCancelsTheRest() throws IOException {
    Scripted runner = new Scripted(Generator.random(60, 120, 3, 3, 0.5, 1).toCnf(), 4);
    List<CompletableFuture<Batch.Outcome>> stuck = new ArrayList<>();
    runner.work =
        batch -> {
          if (runner.batches.size() <= 2) {
            return runner.honestly(batch);
          }
          stuck.add(new CompletableFuture<>());
          return stuck.get(stuck.size() - 1);
        };
    assertThat(new CubeAndConquer().cubes(8).run(runner).status()).isEqualTo(Status.SATISFIABLE);
    assertThat(stuck).hasSize(3).allMatch(CompletableFuture::isCancelled);
  }

  @Test
  void oneCubeThatNeverComesBackLeavesTheAnswerUnknown() throws IOException {
    Scripted runner = new Scripted(PIGEONS, 2);
    CompletableFuture<Batch.Outcome> lost = new CompletableFuture<>();
    runner.work =
        batch ->
            switch (runner.batches.size()) {
              case 1 -> runner.honestly(batch);
              case 2 -> lost;
              default -> Scripted.claim(new Step.Refuted(batch.cubes().get(0).literals()));
            };
    Conquest answer =
        new CubeAndConquer()
            .cubes(8)
            .batchSize(1)
            .onProgress(
                (stage, done, total) -> {
                  if (done == 7) {
                    Thread.currentThread().interrupt();
                  }
                })
            .run(runner);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(answer.status()).isEqualTo(Status.UNKNOWN);
    assertThat(answer.counters()).containsEntry("cubes-open", 1L);
    assertThat(lost).isCancelled();
    assertThatThrownBy(answer::model).hasMessageContaining("UNKNOWN");
  }

  @Test
  void theTimeLimitEndsTheWait() throws IOException {
    try (CubeRunner runner = CubeRunner.threads(Generator.pigeonhole(30, 29).toCnf(), 1)) {
      Conquest answer = new CubeAndConquer().timeLimit(Duration.ofMillis(50)).run(runner);
      assertThat(answer.status()).isEqualTo(Status.UNKNOWN);
    }
  }

  static List<Step.Finding> lies() {
    return List.of(
        new Step.Satisfied(IntList.of(1, 8)),
        new Step.Refuted(IntList.of(5)),
        new Step.Skipped(),
        new Step.Split(List.of()),
        new Step.Split(List.of(IntList.of(1))),
        new Step.Split(List.of(IntList.of(1), IntList.of(-2))),
        new Step.Split(List.of(IntList.of(1), IntList.of(-1, 2))),
        new Step.Split(List.of(IntList.of(1, 2), IntList.of(-1, -2), IntList.of(-1))));
  }

  @ParameterizedTest
  @MethodSource("lies")
  void aClaimThatDoesNotAddUpIsNoAnswer(Step.Finding lie) {
    Scripted runner = new Scripted(PIGEONS, 1);
    runner.work = batch -> Scripted.claim(lie);
    assertThatThrownBy(() -> new CubeAndConquer().run(runner))
        .isInstanceOf(IllegalStateException.class);
    assertThat(runner.batches).hasSize(1);
  }

  @Test
  void aFailedBatchIsAnErrorThatNamesItsCause() {
    SolverConfig broken =
        SolverConfig.builder()
            .branching(
                search -> {
                  throw new UnsupportedOperationException("no idea");
                })
            .build();
    try (CubeRunner runner = CubeRunner.threads(PIGEONS, 2)) {
      assertThatThrownBy(() -> new CubeAndConquer().config(broken).run(runner))
          .hasMessageContaining("no idea");
    }
  }

  @Test
  void theSimulationWaitsForCoresAndForSplits() {
    Timeline timeline = new Timeline();
    int split = timeline.add(Timeline.START, 2);
    int overBudget = timeline.add(split, 5);
    timeline.add(split, 3);
    timeline.add(split, 3);
    timeline.add(overBudget, 4);
    timeline.add(overBudget, 1);
    assertThat(timeline.total()).isEqualTo(18);
    assertThat(IntStream.of(1, 2, 3, 4096).mapToLong(timeline::finishOn))
        .containsExactly(18L, 11L, 11L, 11L);

    Timeline flat = new Timeline();
    IntStream.range(0, 100).forEach(i -> flat.add(Timeline.START, 7));
    assertThat(flat.finishOn(16)).isEqualTo(7 * 7);
  }
}
