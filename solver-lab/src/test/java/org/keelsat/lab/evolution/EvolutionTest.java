package org.keelsat.lab.evolution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.ToLongFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.keelsat.Limits;
import org.keelsat.lab.experiment.Configuration;
import org.keelsat.lab.experiment.InstanceSource;
import org.keelsat.lab.experiment.Job;
import org.keelsat.lab.experiment.Progress;
import org.keelsat.lab.experiment.Row;
import org.keelsat.lab.experiment.Row.Outcome;
import org.keelsat.lab.experiment.Runner;
import org.keelsat.lab.experiment.Standing;
import org.keelsat.lab.experiment.WireRunner;
import org.keelsat.lab.experiment.WrongAnswerException;
import org.keelsat.lab.generate.Generator;

class EvolutionTest {
  private static final Limits LIMIT = Limits.ticks(1_000_000);
  private static final List<InstanceSource> INSTANCES = instances(0, 18);

  @TempDir Path folder;
  private final WireRunner runner = new WireRunner();

  EvolutionTest() {
    costs(job -> 1000 / (1 + count(job, "/")));
  }

  private static List<InstanceSource> instances(int from, int to) {
    return IntStream.range(from, to)
        .mapToObj(
            seed -> InstanceSource.generated(() -> Generator.random(60, 256, 3, 3, 0.5, seed)))
        .toList();
  }

  private static Evolution small() {
    return new Evolution(INSTANCES, LIMIT).population(6).sample(3).strikes(2).evaluations(30);
  }

  /** Counts in the formula alone, so that the base and the default have none of anything. */
  private static long count(Job job, String part) {
    String formula = job.configuration().text().orElseThrow().replaceFirst("[^(]*", "");
    return formula.split(Pattern.quote(part), -1).length - 1L;
  }

  private void costs(ToLongFunction<Job> cost) {
    runner.work =
        job -> {
          long ticks = cost.applyAsLong(job);
          boolean solved = ticks <= job.limits().maxTicks();
          return WireRunner.row(job, solved ? Outcome.SATISFIABLE : Outcome.UNKNOWN, ticks);
        };
  }

  private Path checkpoint() {
    return folder.resolve("evolution.tsv");
  }

  private List<String> evaluations() throws IOException {
    return Files.readAllLines(checkpoint()).stream()
        .skip(3)
        .map(line -> line.replaceFirst("(\t\\d+)\t\\d+", "$1"))
        .toList();
  }

  @Test
  void evolutionClimbsAndIsTestedOnInstancesItNeverRan() throws Exception {
    Evolved first = small().evaluations(6).run(runner);
    runner.jobs.clear();
    Evolved evolved = small().evaluations(200).run(runner);
    assertThat(evolved.evaluations()).isEqualTo(200);
    assertThat(evolved.front()).hasSize(1);
    assertThat(evolved.front().get(0).scores().get(0))
        .isLessThan(0.7 * first.front().get(0).scores().get(0));
    List<String> unseen = evolved.test().rows().stream().map(Row::instance).distinct().toList();
    assertThat(unseen).hasSize(6);
    assertThat(runner.jobs.subList(0, runner.jobs.size() - 18))
        .noneMatch(job -> unseen.contains(job.instance().name()));
    assertThat(evolved.test().standings())
        .map(Standing::configuration)
        .containsExactly("evolved", "minisat", "default");
    assertThat(evolved.beatsDefault()).isTrue();
    assertThat(evolved.verdict().get(1))
        .startsWith("The winner is better than default on 6 unseen");
  }

  @Test
  void theSeedIsThatOfEveryRun() throws Exception {
    small().evaluations(6).seed(7).run(runner);
    assertThat(runner.jobs).extracting(Job::seed).containsOnly(7L);
  }

  @Test
  void itSaysWhenTheWinnerIsNoBetterOrWasLucky() throws Exception {
    costs(job -> job.configuration().name().equals("default") ? 1 : 1000 / (1 + count(job, "/")));
    Evolved evolved = small().testOn(instances(30, 33)).run(runner);
    assertThat(evolved.beatsDefault()).isFalse();
    assertThat(evolved.verdict().get(0)).contains("not shown to be better than minisat on 3");
    assertThat(evolved.verdict().get(1)).contains("no better than default");
  }

  @Test
  void opposedObjectivesGiveAFront() throws Exception {
    runner.work =
        job -> {
          long k = count(job, "/");
          String name = job.configuration().name();
          return new Row(
              name,
              job.instance().name(),
              0,
              Outcome.SATISFIABLE,
              1,
              1,
              1,
              100 - k,
              100 + k,
              1,
              1,
              0,
              "");
        };
    List<Finalist> front =
        small().objectives(Objective.DECISIONS, Objective.LEARNED_LITERALS).run(runner).front();
    assertThat(front).hasSizeGreaterThan(2);
    for (int i = 1; i < front.size(); i++) {
      assertThat(front.get(i).scores().get(0)).isGreaterThan(front.get(i - 1).scores().get(0));
      assertThat(front.get(i).scores().get(1)).isLessThan(front.get(i - 1).scores().get(1));
    }
  }

  @Test
  void realSynchronousRunsAreTheSameOnThreadsAndOverTheWire() throws Exception {
    runner.work = Job::run;
    Evolution evolution =
        small().synchronous(true).objectives(Objective.TICKS, Objective.DECISIONS);
    List<Finalist> front = evolution.run(runner).front();
    try (Runner threads = Runner.threads(4)) {
      assertThat(evolution.run(threads).front()).isEqualTo(front);
    }
  }

  /** Of two workers, one is held up by the search's first run for as long as the other has work. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  @Timeout(60)
  void onlyTheSynchronousFormWaitsForASlowRun(boolean synchronous) throws Exception {
    CompletableFuture<Boolean> release = new CompletableFuture<>();
    List<Job> held = new ArrayList<>();
    Runner two =
        new Runner() {
          @Override
          public CompletableFuture<Row> submit(Job job) {
            CompletableFuture<Row> row = runner.submit(job);
            if (!held.isEmpty() || count(job, "(") == 0) {
              return row;
            }
            held.add(job);
            return release.thenCompose(released -> row);
          }

          @Override
          public int parallelism() {
            return 2;
          }

          @Override
          public void close() {}
        };
    int others = synchronous ? 5 : 29;
    List<Integer> startedByThen = new ArrayList<>();
    Progress releasing =
        (stage, done, total) -> {
          if (stage.equals("evaluations") && done == others) {
            release.complete(true);
          } else if (stage.equals("evaluations") && done == others + 1) {
            startedByThen.add(runner.jobs.size() - runner.jobs.indexOf(held.get(0)));
          }
        };
    small().sample(1).synchronous(synchronous).onProgress(releasing).run(two);
    assertThat(startedByThen).containsExactly(others + 1);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  @Tag("slow")
  void aCheckpointCutInMidLineResumesToTheSameEnd(boolean synchronous) throws Exception {
    Evolution evolution = small().synchronous(synchronous).folder(folder);
    List<Finalist> front = evolution.run(runner).front();
    List<String> whole = evaluations();
    String text = Files.readString(checkpoint());
    Files.writeString(checkpoint(), text.substring(0, text.indexOf("evaluation\t15\t") + 20));
    runner.jobs.clear();
    assertThat(evolution.run(runner).front()).isEqualTo(front);
    assertThat(evaluations()).isEqualTo(whole);
    assertThat(runner.jobs).hasSize(15 * 3);
    assertThat(evolution.evaluations(40).run(runner).evaluations()).isEqualTo(40);
    assertThat(evaluations()).hasSize(40).startsWith(whole.toArray(String[]::new));
  }

  @Test
  void timeThatWasSpentStaysSpent() throws Exception {
    Evolution evolution =
        new Evolution(INSTANCES, LIMIT).timeLimit(Duration.ofMillis(1)).folder(folder);
    int made = evolution.run(runner).evaluations();
    assertThat(made).isBetween(1, 100);
    assertThat(evolution.run(runner).evaluations()).isEqualTo(made);
  }

  @Test
  void anotherSetupIsRefusedByName() throws Exception {
    small().evaluations(1).folder(folder).run(runner);
    String stored = Files.readString(checkpoint());
    assertRefused(small().seed(5), "seed=0, not 5");
    assertRefused(small().base(Configuration.parse("glucose")), "base=minisat, not glucose");
    assertRefused(small().testOn(instances(0, 1)), "keep its instances");
    assertRefused(small().role(Heuristic.Role.DELETION), "role=branching, not deletion");
    assertThat(checkpoint()).hasContent(stored);
  }

  private void assertRefused(Evolution evolution, String cause) {
    assertThatIOException()
        .isThrownBy(() -> evolution.folder(folder).run(runner))
        .withMessageContainingAll("evolution.tsv: line", cause);
  }

  @Test
  void versionOneIsReadAndDamageIsNamed() throws Exception {
    String text;
    try (InputStream in = EvolutionTest.class.getResourceAsStream("evolution-1.tsv")) {
      text = new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
    Files.writeString(checkpoint(), text);
    Evolved evolved = small().evaluations(3).folder(folder).run(runner);
    assertThat(evolved.winner().text()).isEqualTo("evolved(s / 2 + g / i)");
    assertThat(checkpoint()).hasContent(text);
    assertThat(storedEntries())
        .containsExactly(
            "1 40 [] s + g [1.0]", "0 55 [] s * f [3.0]", "2 90 [0, 1] s / 2 + g / i [0.25]");
    String[][] damages = {
      {"s / 2", "s / lbd", "lbd is unknown"},
      {"\t0,1\t", "\t0,6\t", "parents must be from 0 to 5"},
      {"evaluation\t2\t", "evaluation\t1\t", "there twice"},
      {"\t90\t", "\t90.0\t", "milliseconds must be a whole number, not \"90.0\""},
      {"0.25", "NaN", "score must be finite"},
      {"evolution 1", "evolution 2", "version 2"}
    };
    for (String[] damage : damages) {
      Files.writeString(checkpoint(), text.replace(damage[0], damage[1]));
      assertRefused(small(), damage[2]);
    }
  }

  private List<String> storedEntries() throws IOException {
    Configuration base = Configuration.parse("minisat");
    List<Objective> ticks = List.of(Objective.TICKS);
    Plan plan = new Plan(Heuristic.Role.BRANCHING, base, LIMIT, ticks, 6, 3, 2, 0, false, 3, null);
    List<String> entries = new ArrayList<>();
    try (Checkpoint stored = new Checkpoint(checkpoint(), plan, "552c078c769a23ad2c40a1e5")) {
      for (Checkpoint.Entry entry : stored.entries()) {
        Candidate made = entry.candidate();
        entries.add(
            "%s %s %s %s %s"
                .formatted(
                    made.number(),
                    entry.milliseconds(),
                    made.parents(),
                    made.formula(),
                    entry.scores()));
      }
    }
    return entries;
  }

  @Test
  void aFormulaThatContradictsTheBaseEndsTheEvolution() {
    runner.work =
        job ->
            WireRunner.row(
                job, count(job, "(") > 0 ? Outcome.UNSATISFIABLE : Outcome.SATISFIABLE, 1);
    assertThatThrownBy(() -> small().run(runner))
        .isInstanceOf(WrongAnswerException.class)
        .hasMessageContainingAll("DISAGREEMENT", "evolved(");
  }

  @Test
  void copiesAndWhatTheBaseCannotSolveAreLeftOutWithANotice() throws Exception {
    Path original = Files.writeString(folder.resolve("a.cnf"), "p cnf 1 1\n1 0\n");
    List<InstanceSource> training = new ArrayList<>(instances(0, 3));
    training.add(InstanceSource.file(Files.copy(original, folder.resolve("copy.cnf"))));
    training.add(InstanceSource.file(folder.resolve("missing.cnf")));
    costs(job -> job.instance().name().contains("seed2") ? Long.MAX_VALUE : 9);
    Evolution evolution =
        new Evolution(training, LIMIT).testOn(List.of(InstanceSource.file(original)));
    assertThat(String.join("\n", evolution.evaluations(2).run(runner).notices()))
        .contains("copy.cnf is not trained on", "missing.cnf is left out", "leaves out the 1 of 3");
    costs(job -> Long.MAX_VALUE);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> evolution.run(runner))
        .withMessageContaining("solves no training");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Evolution(instances(0, 1), LIMIT).run(runner))
        .withMessageContaining("two different instances");
  }
}
