package org.keelsat.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.keelsat.local.MaxSatSolver;

class MaxSatTest {
  @TempDir Path directory;

  /** A slash ends a line. */
  @ParameterizedTest
  @CsvSource({
    "h -1 -2 0/5 1 0/3 2 0, 30, o 3/s OPTIMUM FOUND/v 10/",
    "p wcnf 3 3 9/9 -1 -2 0/3 1 0/5 2 0, 30, o 3/s OPTIMUM FOUND/v 010/",
    "p cnf 1 3/1 0/-1 0/1 0, 30, o 1/s OPTIMUM FOUND/v 1/",
    "9223372036854775807 0, 30, o 9223372036854775807/s OPTIMUM FOUND/v /",
    "9223372036854775807 1 0/9223372036854775807 -1 2 0/3 -2 0, 30, o 3/s OPTIMUM FOUND/v 11/",
    "18446744073709551616 1 0/h -1 0, 30, o 18446744073709551616/s OPTIMUM FOUND/v 0/",
    "p wcnf 0 0, 30, o 0/s OPTIMUM FOUND/v /",
    "h 1 0/h -1 0/4 2 0, 20, s UNSATISFIABLE/",
    "h 0, 20, s UNSATISFIABLE/"
  })
  void answersByTheEvaluationsRules(String input, int exitCode, String ending) {
    Run run = Run.withInput(input.replace('/', '\n'), "maxsat", "-", "--quiet");
    assertThat(run.exitCode()).isEqualTo(exitCode);
    assertThat(run.out()).matches("(o \\d+\n)*" + ending.replace('/', '\n'));
    assertThat(run.err()).isEmpty();
  }

  @Test
  void everyListedAlgorithmSolvesPlainSat() throws IOException {
    Path formula = Formulas.packed(directory, "xz");
    assertThat(Run.of("list").out()).contains(MaxSatSolver.algorithms().keySet());
    for (String algorithm : MaxSatSolver.algorithms().keySet()) {
      Run run = Run.of("maxsat", formula, "--algorithm", algorithm);
      assertThat(run.exitCode()).isEqualTo(30);
      assertThat(run.answerLines()).endsWith("o 0", "s OPTIMUM FOUND", "v 101");
    }
  }

  @Test
  void theTimeLimitGivesTheBestSoFar() {
    Run run =
        Run.withInput(
            "2 1 0\n3 -1 0\n", "maxsat", "-", "--algorithm=weighting", "--time-limit=1.5");
    assertThat(run.exitCode()).isEqualTo(10);
    assertThat(run.answerLines()).endsWith("o 2", "s SATISFIABLE", "v 0");
    assertThat(run.out()).contains("c stopped: the time limit");
  }

  @Test
  void localSearchNeverSaysUnsatisfiable() {
    Run run =
        Run.withInput(
            "h 1 0\nh -1 0\n", "maxsat", "-", "--algorithm", "walksat", "--time-limit", "0.2");
    assertThat(run.exitCode()).isZero();
    assertThat(run.answerLines()).containsExactly("s UNKNOWN");
  }

  @Test
  void theTimeLimitHoldsWhileTheInputBlocks() throws IOException {
    try (PipedOutputStream silent = new PipedOutputStream()) {
      Run run = Run.withStream(new PipedInputStream(silent), "maxsat", "-", "--time-limit", "0.1");
      assertThat(run.exitCode()).isZero();
      assertThat(run.answerLines()).containsExactly("s UNKNOWN");
    }
  }

  @Test
  void refusalsNameTheCauseAndPrintNoAnswer() {
    Run.of("maxsat", "absent.wcnf", "--algorithm", "magic").assertFailedWith("magic", "probsat");
    Run.of("maxsat", "absent.wcnf").assertFailedWith("no such file");
    Run.withInput("h 1", "maxsat", "-", "--strict").assertFailedWith("no closing 0");
  }

  @Test
  void aMistakenArgumentPointsToTheHelp() {
    for (String arguments :
        List.of("--quiet", "a b", "a --seed", "a --seed x", "a --seed 1 --seed 2", "a --x 1")) {
      Run.of((Object[]) ("maxsat " + arguments).split(" ")).assertFailedWith("maxsat --help");
    }
  }
}
