package org.keelsat.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

class IncrementalTest {
  private static final String QUERIES = "p inccnf\n1 2 0\na -1 0\n-2 0\na -1 0\na 3 0\n";

  @TempDir Path directory;

  @Test
  void answersEachQueryAndExitsWithTheLast() throws IOException {
    String answers = "s SATISFIABLE\nv -1 2 0\ns UNSATISFIABLE\ns SATISFIABLE\nv 1 -2 3 0\n";
    Path packed = directory.resolve("queries");
    try (OutputStream out =
        new XZOutputStream(Files.newOutputStream(packed), new LZMA2Options(0))) {
      out.write(QUERIES.getBytes(US_ASCII));
    }
    assertThat(Run.of(packed, "--quiet")).isEqualTo(new Run(10, answers, ""));
    assertThat(Run.withInput(QUERIES + "a 2 0", "-", "--quiet"))
        .isEqualTo(new Run(20, answers + "s UNSATISFIABLE\n", ""));
  }

  @Test
  void theModelAndItsCheckCanEachBeLeftOut() {
    Run bare = new Run(10, "s SATISFIABLE\ns UNSATISFIABLE\ns SATISFIABLE\n", "");
    assertThat(Run.withInput(QUERIES, "-", "--quiet", "--no-model")).isEqualTo(bare);
    assertThat(Run.withInput(QUERIES, "-", "--quiet", "--no-model", "--no-check")).isEqualTo(bare);
    assertThat(Run.withInput(QUERIES, "-", "--quiet", "--no-check"))
        .isEqualTo(Run.withInput(QUERIES, "-", "--quiet"));
  }

  @Test
  void aTimeLimitLeavesTheOpenQueryUnknownAndTheRestUnasked() throws IOException {
    String hard = Files.readString(Formulas.dense(directory, 2000)).replaceFirst(".*", "");
    Run run = Run.withInput("p inccnf\na 1 -1 0" + hard + "a 0\na 1 -1 0", "-", "--time-limit=1");
    assertThat(run.answerLines()).containsExactly("s UNSATISFIABLE", "s UNKNOWN");
    assertThat(run.exitCode()).isZero();
  }

  @Test
  void aLateFaultKeepsTheAnswersBeforeIt() {
    Run run = Run.withInput(QUERIES + "a x 0", "-");
    run.assertFailedWith("line 7, column 3");
    assertThat(run.answerLines()).hasSize(5);
  }

  @Test
  void refusesWhatTakesOneFormula() {
    Run.withInput(QUERIES, "-", "--proof", directory.resolve("p"))
        .assertFailedWith("--proof", "iCNF");
    assertThat(directory).isEmptyDirectory();
    Run.withInput(QUERIES, "-", "--assume", "1").assertFailedWith("--assume", "iCNF");
    for (String command : new String[] {"models", "backbone", "analyze"}) {
      Run.withInput(QUERIES, command, "-").assertFailedWith("iCNF");
    }
  }

  /** A slash ends a line. */
  @ParameterizedTest
  @CsvSource({
    "1 2 0/-2 0/, 10, s SATISFIABLE/v 1 -2 0/",
    "1 0/-1 0/, 20, s UNSATISFIABLE/",
    "1 0/-1, 20, s UNSATISFIABLE/",
    "'', 10, s SATISFIABLE/v 0/"
  })
  void aFileWithoutAQueryIsSolvedAsItStands(String clauses, int exitCode, String answer) {
    String file = "p inccnf\n" + clauses.replace('/', '\n');
    Run run = Run.withInput(file, "-", "--quiet");
    assertThat(run.exitCode()).isEqualTo(exitCode);
    assertThat(run.out()).isEqualTo(answer.replace('/', '\n'));
    assertThat(run.err()).hasLineCount(1).startsWith("keelsat: warning: ").contains("query");
    Run.withInput(file, "-", "--strict").assertFailedWith("query");
  }

  @Test
  void clausesAfterTheLastQueryAreNotAskedAbout() {
    Run run = Run.withInput("p inccnf\n1 0\na 0\n-1 0\n", "-", "--quiet");
    assertThat(run.answerLines()).containsExactly("s SATISFIABLE", "v 1 0");
    assertThat(run.err()).contains("line 4", "no query follows");
  }

  @Test
  void cubesStopAtTheFirstModelIfTheFileOrTheUserSaysSo() {
    String plain = "p inccnf\n1 0\n2 0\na -1 0\na 1 2 0\na 1 -2 0\n";
    Run stopped = new Run(10, "s UNSATISFIABLE\ns SATISFIABLE\nv 1 2 0\n", "");
    assertThat(Run.withInput(plain, "-", "--quiet", "--as-cubes")).isEqualTo(stopped);
    assertThat(Run.of("src/test/resources/cubes-1.icnf", "--quiet")).isEqualTo(stopped);
    assertThat(Run.withInput("c keelsat cubes\r\n" + plain, "-", "--quiet")).isEqualTo(stopped);
    assertThat(Run.withInput("c 3 cubes\n" + plain, "-", "--quiet"))
        .isEqualTo(new Run(20, stopped.out() + "s UNSATISFIABLE\n", ""));
  }
}
