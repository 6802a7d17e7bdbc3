package org.keelsat.lab.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.keelsat.Cnf;
import org.keelsat.Limits;
import org.keelsat.Solver;
import org.keelsat.SolverConfig;
import org.keelsat.lab.experiment.Row.Outcome;
import org.keelsat.lab.generate.Generator;
import org.keelsat.lab.support.ClauseOrder;

class ExperimentTest {
  private static final Limits TICKS = Limits.ticks(200_000);
  private static final Configuration MINISAT = Configuration.parse("minisat");
  private static final List<Configuration> TWO =
      List.of(MINISAT, Configuration.parse("glucose; branching=random; disable=probing"));
  private static final List<InstanceSource> PIGEONS =
      List.of(pigeons(5, 5), pigeons(6, 5), pigeons(12, 11));
  private static final AtomicBoolean EDITED = new AtomicBoolean();

  @TempDir Path folder;
  private final WireRunner runner = new WireRunner();

  private static InstanceSource pigeons(int pigeons, int holes) {
    return InstanceSource.generated(() -> Generator.pigeonhole(pigeons, holes));
  }

  private Path file() {
    return folder.resolve("results.tsv");
  }

  private Results stored(List<Configuration> configurations, List<InstanceSource> instances)
      throws Exception {
    runner.jobs.clear();
    return new Experiment(configurations, instances, TICKS).resultsFile(file()).run(runner);
  }

  private static List<Row> repeatable(Results results) {
    return results.rows().stream().map(Row::withoutSeconds).toList();
  }

  @Test
  void threadsAndSerializedJobsGiveTheSameRows() throws Exception {
    Experiment experiment = new Experiment(TWO, PIGEONS, TICKS).seeds(7, 8);
    List<Row> rows = repeatable(experiment.run(runner));
    try (Runner threads = Runner.threads(3)) {
      assertThat(repeatable(experiment.run(threads))).isEqualTo(rows);
    }
    assertThat(rows.subList(0, 4)).allMatch(row -> row.outcome() == Outcome.SATISFIABLE);
    assertThat(rows.subList(4, 8)).allMatch(row -> row.outcome() == Outcome.UNSATISFIABLE);
    assertThat(rows.subList(8, 12))
        .allMatch(row -> row.outcome() == Outcome.UNKNOWN && row.variableCount() == 132)
        .allMatch(row -> row.learnedLiterals() > row.conflicts() && row.ticks() >= 200_000);
    assertThat(rows.get(10).conflicts()).as("other seed").isNotEqualTo(rows.get(11).conflicts());
  }

  @Test
  void aSeedVariesASearchWithoutRandomnessAndZeroIsTheFormulaAsWritten() throws Exception {
    InstanceSource pigeons = InstanceSource.generated(() -> Generator.pigeonhole(7, 6));
    List<Row> rows =
        new Experiment(List.of(MINISAT), List.of(pigeons), Limits.ticks(100_000_000))
            .seeds(0, 1, 2)
            .run(runner)
            .rows();
    assertThat(rows).allMatch(row -> row.outcome() == Outcome.UNSATISFIABLE);
    assertThat(rows).extracting(Row::ticks).doesNotHaveDuplicates();
    try (Solver plain = Solver.create(MINISAT.toSolverConfig())) {
      plain.add(pigeons.load(warning -> {})).solve();
      assertThat(rows.get(0).ticks()).isEqualTo(plain.statistics().ticks());
    }
  }

  @Test
  void aSeedKeepsEachClauseAndTheDeclaredVariables() {
    Cnf formula =
        Cnf.builder()
            .declareVariables(9)
            .add(1, -2)
            .add(3)
            .add(new int[0])
            .add(1, -2)
            .add(4, 4, -5)
            .build();
    Cnf drawn = ClauseOrder.drawn(formula, 1);
    assertThat(drawn).isNotEqualTo(formula);
    assertThat(drawn.declaredVariables()).isEqualTo(9);
    assertThat(IntStream.range(0, drawn.clauseCount()).mapToObj(drawn::clause))
        .containsExactlyInAnyOrderElementsOf(
            IntStream.range(0, 5).mapToObj(formula::clause).toList());
  }

  @Test
  void aBadFileAndAStrategyThatThrowsAreRows() throws Exception {
    Path bad = Files.writeString(folder.resolve("bad.cnf"), "p cnf 1 1\nx 0\n");
    Path cut = Files.writeString(folder.resolve("cut.cnf"), "p cnf 2 5\n1 2 0\n");
    SolverConfig throwing =
        SolverConfig.builder()
            .branching(
                search ->
                    () -> {
                      throw new StackOverflowError("deep");
                    })
            .build();
    Results results =
        stored(
            List.of(MINISAT, Configuration.of("throws", throwing)),
            List.of(InstanceSource.file(bad), pigeons(9, 9)));
    assertThat(results.rows())
        .extracting(Row::outcome)
        .containsExactly(Outcome.FAILED, Outcome.FAILED, Outcome.SATISFIABLE, Outcome.FAILED);
    assertThat(results.notices()).hasSize(2);
    assertThat(results.notices().get(0)).contains("bad.cnf", "line 2");
    assertThat(results.notices().get(1)).contains("throws", "deep");
    assertThat(stored(TWO, List.of(InstanceSource.file(cut))).notices())
        .singleElement()
        .asString()
        .contains("cut.cnf");
  }

  @Test
  void aFileCutAtAnyByteLosesNoWholeRow() throws Exception {
    List<Configuration> one = List.of(Configuration.parse("minisat").named("tab\there \\n ü"));
    List<Row> expected = repeatable(stored(one, PIGEONS));
    byte[] whole = Files.readAllBytes(file());
    for (int length = whole.length; length >= 0; length -= length < 40 ? 13 : 67) {
      Files.write(file(), Arrays.copyOf(whole, length));
      long lines = 0;
      for (int i = 0; i < length; i++) {
        lines += whole[i] == '\n' ? 1 : 0;
      }
      assertThat(repeatable(stored(one, PIGEONS))).isEqualTo(expected);
      assertThat(runner.jobs).hasSize(3 - (int) Math.max(0, lines - 2));
      assertThat(Files.readAllLines(file())).hasSize(5);
    }
  }

  @Test
  void aChangedInstanceIsRunAgainAndARenamedOneIsNot() throws Exception {
    Path first = Files.writeString(folder.resolve("a.cnf"), "p cnf 1 1\n1 0\n");
    stored(TWO, InstanceSource.folder(folder));
    Files.move(first, folder.resolve("b.cnf"));
    Files.writeString(first, "p cnf 1 2\n1 0\n-1 0\n");
    Results results = stored(TWO, InstanceSource.folder(folder));
    assertThat(runner.jobs).hasSize(2).allMatch(job -> job.instance().name().endsWith("a.cnf"));
    assertThat(results.rows().get(0).outcome()).isEqualTo(Outcome.UNSATISFIABLE);
    assertThat(results.rows().get(2).instance()).endsWith("b.cnf");
    assertThat(results.notices()).singleElement().asString().contains("a.cnf has changed");
  }

  @Test
  void changedSettingsCodeAndLimitsAreNoticed() throws Exception {
    SolverConfig own = SolverConfig.builder().phase(search -> variable -> EDITED.get()).build();
    stored(List.of(MINISAT.named("x"), Configuration.of("own", own)), PIGEONS);
    stored(List.of(MINISAT.named("x"), Configuration.of("own", own)), PIGEONS);
    assertThat(runner.jobs).isEmpty();
    EDITED.set(true);
    Results results = stored(List.of(TWO.get(1).named("x"), Configuration.of("own", own)), PIGEONS);
    assertThat(runner.jobs).hasSize(6);
    assertThat(results.notices()).hasSize(2).allMatch(text -> text.contains("has changed"));
    Experiment shorter = new Experiment(List.of(MINISAT.named("x")), PIGEONS, Limits.ticks(9));
    assertThat(shorter.resultsFile(file()).run(runner).notices())
        .singleElement()
        .asString()
        .contains("the limit has changed");
  }

  @Test
  void anotherKindOfFileIsRefusedAndLeftAlone() throws Exception {
    for (String text :
        List.of("my notes", "a\nb", "keelsat-results 3\n", "keelsat-results 1\nx\ny")) {
      Files.writeString(file(), text);
      assertThatIOException().isThrownBy(() -> stored(TWO, PIGEONS)).withMessageContaining("line");
      assertThat(file()).hasContent(text);
    }
  }

  /** A configuration's fingerprint follows the engine's code, so the file gets today's. */
  private void copyFixture(String name) throws IOException {
    try (InputStream in = ExperimentTest.class.getResourceAsStream(name)) {
      String text = new String(in.readAllBytes(), StandardCharsets.UTF_8);
      Files.writeString(file(), text.replaceFirst("(?m)^0{24}", MINISAT.fingerprint()));
    }
  }

  @Test
  void versionOneIsReadAndGrowsAsVersionTwo() throws Exception {
    copyFixture("results-1.tsv");
    Files.writeString(file(), "\uFEFF# für mich\r\n" + Files.readString(file()));
    String before = Files.readString(file());
    String name = PIGEONS.get(1).name();
    Row old =
        new Row("minisat", name, 0, Outcome.UNSATISFIABLE, 0.5, 1, 2, 3, 4, 30, 81, -0.25, "");
    assertThat(stored(List.of(MINISAT), List.of(PIGEONS.get(1))).rows()).containsExactly(old);
    assertThat(file()).content(StandardCharsets.UTF_8).isEqualTo(before);

    List<Row> grown = stored(List.of(MINISAT), PIGEONS).rows();
    assertThat(file())
        .content(StandardCharsets.UTF_8)
        .startsWith(before.replace("results 1", "results 2"));
    assertThat(stored(List.of(MINISAT), PIGEONS).rows()).isEqualTo(grown).contains(old);
    assertThat(runner.jobs).isEmpty();
  }

  @Test
  void versionTwoIsRead() throws Exception {
    copyFixture("results-2.tsv");
    assertThat(stored(List.of(MINISAT), List.of(PIGEONS.get(1))).rows())
        .extracting(Row::ticks, Row::detail, Row::counters)
        .containsExactly(tuple(1L, "", Map.of("restarts", 5L, "a=b", -6L)));

    Files.writeString(file(), Files.readString(file()).replace("results 2", "results 3"));
    assertThatIOException()
        .isThrownBy(() -> stored(TWO, PIGEONS))
        .withMessageEndingWith("line 1: the file has version 3, and this release reads 2");
  }

  @Test
  void twoExperimentsDoNotShareAFile() throws Exception {
    try (ResultsFile held = ResultsFile.open(file())) {
      assertThatIOException()
          .isThrownBy(() -> stored(TWO, PIGEONS))
          .withMessageContaining("another experiment");
      assertThat(held.changes()).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource({"UNSATISFIABLE, DISAGREEMENT", "WRONG, WRONG MODEL"})
  void aWrongAnswerEndsTheExperimentAlsoWhenResumed(Outcome lie, String word) {
    runner.work = job -> WireRunner.row(job, job.seed() == 1 ? lie : Outcome.SATISFIABLE, 1);
    Experiment experiment = new Experiment(TWO, PIGEONS, TICKS).seeds(0, 1).resultsFile(file());
    for (int attempt = 0; attempt < 2; attempt++) {
      assertThatThrownBy(() -> experiment.run(runner))
          .isInstanceOf(WrongAnswerException.class)
          .hasMessageContainingAll(word, "pigeons5", "minisat", "seed 1");
      runner.work = job -> WireRunner.row(job, Outcome.SATISFIABLE, 1);
    }
  }

  @Test
  void cancellingStopsARunAndFreesItsThread() throws Exception {
    CountDownLatch searching = new CountDownLatch(1);
    SolverConfig signalling =
        SolverConfig.builder()
            .phase(
                search ->
                    variable -> {
                      searching.countDown();
                      return true;
                    })
            .build();
    Job endless = new Job(Configuration.of("x", signalling), pigeons(21, 20), 0, Limits.none());
    CompletableFuture<Row> last;
    try (Runner threads = Runner.threads(1)) {
      CompletableFuture<Row> first = threads.submit(endless);
      CompletableFuture<Row> next = threads.submit(new Job(MINISAT, pigeons(3, 3), 0, TICKS));
      searching.await();
      first.cancel(true);
      assertThat(next.get(60, TimeUnit.SECONDS).outcome()).isEqualTo(Outcome.SATISFIABLE);
      last = threads.submit(endless);
    }
    assertThat(last).isCancelled();
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void namesOutsideTheLocaleSurviveTheWireAndTheResultsFile() throws Exception {
    Files.writeString(Path.of(URI.create(folder.toUri() + "gr%F6e.cnf")), "1 0\n");
    Files.writeString(Path.of(URI.create(folder.toUri() + "gr%FCe.cnf")), "1 0 -1 0\n");
    for (int missingRuns : new int[] {2, 0}) {
      assertThat(stored(List.of(MINISAT), InstanceSource.folder(folder)).rows())
          .extracting(Row::instance, Row::outcome)
          .containsExactly(
              tuple(folder + "/gr\\xF6e.cnf", Outcome.SATISFIABLE),
              tuple(folder + "/gr\\xFCe.cnf", Outcome.UNSATISFIABLE));
      assertThat(runner.jobs).hasSize(missingRuns);
    }
  }

  @Test
  void aMissingFileIsARowThatSaysSo() throws Exception {
    assertThat(stored(TWO, List.of(InstanceSource.file(folder.resolve("gone.cnf")))).notices())
        .containsExactly(folder.resolve("gone.cnf") + ": no such file");
  }

  @Test
  void aFolderGivesItsFormulasAndTheirFamilies() throws IOException {
    for (String name :
        List.of("uf1.cnf", "uf2.CNF.gz", "hole.dimacs", "x.txt", ".x.cnf", "s/a.cnf", "s/b.cnf")) {
      Files.createDirectories(folder.resolve(name).getParent());
      Files.writeString(folder.resolve(name), "");
    }
    assertThat(InstanceSource.folder(folder))
        .map(source -> Path.of(source.family()).getFileName().toString())
        .containsExactly("hole", "s", "s", "uf", "uf");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ' ; '                   | it is empty
          vsids(decay=0.9)        | needs its role
          minisat; glucose        | preset is given twice
          brunching=lrb           | no setting is named brunching
          branching=vsids(2       | never closed
          disable=probing,nothing | nothing is no technique
          threads=two             | threads must be a whole number
          """)
  void aBadConfigurationIsRefusedWithItsCause(String text, String cause) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Configuration.parse(text))
        .withMessageContaining(cause);
  }

  @Test
  void anExperimentNeedsALimitAndDistinctNames() {
    for (Limits limits : List.of(Limits.none(), Limits.conflicts(9), Limits.time(Duration.ZERO))) {
      assertThatIllegalArgumentException().isThrownBy(() -> new Experiment(TWO, PIGEONS, limits));
    }
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Experiment(List.of(MINISAT, MINISAT), PIGEONS, TICKS))
        .withMessageContaining("given twice");
  }
}
