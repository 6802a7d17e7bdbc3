package org.keelsat.bench.workload;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.keelsat.bench.Invocation;
import org.keelsat.bench.driver.Driver;

/** The commands {@code incremental}, {@code backbone} and {@code enumerate}. */
@Tag("slow")
class WorkloadsTest {
  private static final String QUERIES = "p inccnf\n1 2 0\na -1 0\n-2 0\n3 4 0\na -1 0\na 5 0\n";

  /** 1 and -2 are forced, though no clause is a unit; 3 to 5 have seven assignments. */
  private static final String FORMULA = "p cnf 5 4\n1 2 0\n1 -2 0\n-1 -2 0\n3 4 5 0\n";

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void thePeersAnswerEachQuery() throws IOException {
    file("q.icnf", QUERIES);
    Path table = file("t.tsv", "file\texpected\nq.icnf\tSUS");

    Invocation run =
        Invocation.of(
            "incremental", folder, "-s", "sat4j,logicng,logicng-minisat", "--expected", table);

    assertThat(run.exitCode()).as(run.toString()).isZero();
    assertThat(run.row("q.icnf")).startsWith("SUS");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aReplayProgramIsAPeerWhoseCountsAreChecked() throws IOException {
    Path queries = file("q.icnf", QUERIES);
    Path table = file("t.tsv", "file\texpected\nq.icnf\t2/3");
    for (int satisfiable : new int[] {2, 1}) {
      Path program = file("replay", "#!/bin/sh\necho 3 " + satisfiable + " 7.5\n");
      assertThat(program.toFile().setExecutable(true)).isTrue();

      Invocation run =
          Invocation.of(
              "incremental",
              queries,
              "-s",
              "keelsat,replay",
              "--replay",
              program,
              "--expected",
              table);

      assertThat(run.exitCode()).as(run.toString()).isEqualTo(satisfiable == 2 ? 0 : 1);
      assertThat(run.row("q.icnf")).contains("7.50");
    }
  }

  @Test
  void activationLiteralsBecomeTemporaryClauses() throws IOException {
    Trace trace =
        Trace.read(file("q.icnf", "p inccnf\n-9 1 2 0\na 9 -1 0\n-9 0\n-8 3 0\na 8 0\na 8 0\n"))
            .withTemporaryClauses();

    assertThat(trace.steps.get(0).temporary()).containsExactly(1, 2);
    assertThat(trace.steps.get(0).assumptions()).containsExactly(-1);
    assertThat(trace.steps.get(1).clauses()).containsExactly(new int[] {-8, 3});
    assertThat(trace.steps.get(1).temporary()).isNull();
  }

  @Test
  void aWrongModelIsNoticed() throws IOException {
    Trace trace = Trace.read(file("q.icnf", QUERIES));
    Driver driver = Driver.named("keelsat");
    driver.solve(-1, 2, 3, 4, -5);

    assertThat(trace.check(driver, 0)).isEmpty();
    assertThat(trace.check(driver, 1)).contains("query 2", "a clause");
    assertThat(trace.check(driver, 2)).contains("query 3", "an assumption");
  }

  @Test
  void preferencesAreTimedOnEachFile() throws IOException {
    Invocation run = Invocation.of("preferences", file("f.cnf", FORMULA), "--queries", 5);

    assertThat(run.exitCode()).as(run.toString()).isZero();
    assertThat(run.row("f.cnf")).startsWith("5");
  }

  @Test
  void everySolverFindsTheBackbone() throws IOException {
    Invocation run = Invocation.of("backbone", file("f.cnf", FORMULA));

    assertThat(run.exitCode()).as(run.toString()).isZero();
    assertThat(run.row("f.cnf")).startsWith("2");
  }

  @Test
  void everySolverFindsAllOfTooFewModels() throws IOException {
    Invocation run = Invocation.of("enumerate", file("f.cnf", FORMULA));

    assertThat(run.exitCode()).as(run.toString()).isZero();
    assertThat(run.row("f.cnf")).startsWith("7");
  }

  @Test
  void timesEachTenthOfTheGeneratedFormulasModels() {
    Invocation run = Invocation.of("enumerate", "--models=50", "--tenfold", "-s", "keelsat");

    assertThat(run.row("random-200-600.cnf")).startsWith("50");
    String tenths = run.out().substring(run.out().indexOf("| seconds for each 50"));
    assertThat(Invocation.row(tenths, "random-200-600.cnf")).hasSize(10).doesNotContain("-");
  }

  @Test
  void aRepeatedOrFalseModelIsNoticed() {
    Driver witness = Driver.named("keelsat");
    witness.add(new int[] {4});
    int[] projection = {4};
    BitSet isTrue = BitSet.valueOf(new long[] {1});

    assertThat(EnumerateMain.fault(List.of(isTrue, isTrue), projection, witness)).contains("twice");
    assertThat(EnumerateMain.fault(List.of(isTrue, new BitSet()), projection, witness))
        .startsWith("model 2 ");
  }
}
