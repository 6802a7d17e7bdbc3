package org.keelsat.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In these texts a slash ends a line. */
class PbTest {
  private static final String CHOICE = "max: 5 a +3 b +1 c;/1 a +1 b <= 1;/1 b +1 ~c >= 1;";

  @TempDir Path directory;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2 x1 -1 x2 >= 2; | 10 | s SATISFIABLE/v x1 -x2/",
        "* #variable= 3 #constraint= 1/1 x2 = 1; | 10 | s SATISFIABLE/v -x1 x2 -x3/",
        "1 x1 +1 x2 >= 3; | 20 | s UNSATISFIABLE/",
        "min: 1 x1;/1 x1 +1 ~x1 = 0; | 20 | s UNSATISFIABLE/",
        "min: -3 x1 x2 +1 x1 +1 x2; | 30 | o -1/s OPTIMUM FOUND/v x1 x2/",
        "min: ;/1 x1 >= 1; | 30 | o 0/s OPTIMUM FOUND/v x1/",
        CHOICE + " | 30 | o 5/s OPTIMUM FOUND/v a -b -c/",
        "min: -100000000000000000001 x1 -100000000000000000000 x2;/1 x1 x2 = 0; | 30 |"
            + " o -100000000000000000001/s OPTIMUM FOUND/v x1 -x2/",
        "soft: 3;/[2] 1 x1 >= 1;/[3] -1 x1 >= 0; | 30 | o 2/s OPTIMUM FOUND/v -x1/",
        "soft: 2;/[2] 1 x1 >= 1;/[3] -1 x1 >= 0; | 20 | s UNSATISFIABLE/"
      })
  void answersByTheCompetitionsRulesAndVerifyAgrees(String input, int exitCode, String ending)
      throws IOException {
    Path file = saved(input);
    Run run = Run.of("pb", file, "--quiet");
    assertThat(run.exitCode()).isEqualTo(exitCode);
    assertThat(run.out())
        .matches((exitCode == 30 ? "(o -?\\d+\n)*" : "") + ending.replace('/', '\n'));
    assertThat(run.err()).isEmpty();
    assertThat(Run.withInput(run.out(), "verify", file, "--model", "-").exitCode())
        .isEqualTo(exitCode == 20 ? 1 : 0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "v a b -c | constraint 1 (a + b <= 1) does not hold",
        "v a -b | no value for c",
        "o 5/o 6/v a -b/v -c | has the value 5, but the output claims 6",
        "v a -b -c/v -a | line 2 gives a its other value",
        "s UNKNOWN | its answer is UNKNOWN",
        "o 1.5/v a -b -c | line 1: an o line must give the cost",
        "a -b -c | line 1: expected a c, o, s or v line"
      })
  void verifyNamesWhatIsWrong(String output, String cause) throws IOException {
    Run.withInput(output.replace('/', '\n'), "verify", saved(CHOICE), "--model", "-")
        .assertFailedWith(cause);
  }

  @Test
  void longModelsGoOnOverShortLines() throws IOException {
    StringBuilder all = new StringBuilder();
    for (int variable = 1; variable <= 9000; variable++) {
      all.append("1 x").append(variable).append(" >= 1;/");
    }
    Path file = saved(all.toString());
    Run run = Run.of("pb", file);
    assertThat(run.answerLines()).hasSizeGreaterThan(500).allMatch(line -> line.length() <= 80);
    assertThat(Run.withInput(run.out(), "verify", file, "--model", "-").exitCode()).isZero();
  }

  @Test
  void theTimeLimitHoldsWhileTheInputBlocks() throws IOException {
    try (PipedOutputStream silent = new PipedOutputStream()) {
      Run run = Run.withStream(new PipedInputStream(silent), "pb", "-", "--time-limit", "0.1");
      assertThat(run.exitCode()).isZero();
      assertThat(run.answerLines()).containsExactly("s UNKNOWN");
    }
  }

  @Test
  void refusalsNameTheCause() throws IOException {
    Run.withInput("1 x1 >= 1", "pb", "-", "--strict").assertFailedWith("no closing ;");
    Run.withInput("p cnf 1 1\n1 0\n", "pb", "-").assertFailedWith("line 1", "CNF");
    Run.of("verify", saved(CHOICE), "--proof", "-").assertFailedWith("takes CNF", "OPB");
  }

  private Path saved(String text) throws IOException {
    return Files.writeString(directory.resolve("problem.txt"), text.replace('/', '\n'));
  }
}
