package org.keelsat.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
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
    Run.withInput("p inccnf\n", "-").assertFailedWith("no query");
  }
}
