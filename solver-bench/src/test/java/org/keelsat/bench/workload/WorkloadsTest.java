package org.keelsat.bench.workload;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.keelsat.bench.Invocation;
import org.keelsat.bench.driver.Driver;
import org.keelsat.bench.process.Workspace;
import org.keelsat.bench.race.AnswerReader;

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

  @ParameterizedTest
  @CsvSource({
    "s SATISFIABLE/v 1 2 0, query 1: the model lacks the assumption -1",
    "s SATISFIABLE/v -1 2 0/s SATISFIABLE/v -1 -2 3 0, clause 1 of query 1",
    "s UNSATISFIABLE, query 2: no answer",
    "s UNSATISFIABLE/s UNSATISFIABLE/s UNSATISFIABLE/s UNSATISFIABLE, more answers"
  })
  void aWrongModelOrAMissingAnswerIsNoticed(String output, String fault) throws IOException {
    Path queries = file("q.icnf", QUERIES);
    Workspace.Exit exit =
        new Workspace.Exit(false, 10, 1, file("out", output.replace('/', '\n')), file("err", ""));

    assertThatThrownBy(() -> AnswerReader.readLetters(exit, queries)).hasMessageContaining(fault);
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
