package org.keelsat.bench.workload;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.keelsat.bench.Invocation;
import org.keelsat.local.MaxSatSolver;
import org.keelsat.local.Wcnf;

class MaxSatBenchTest {
  @TempDir Path folder;

  @Test
  void logicNgProvesOurOptimumAndAWrongExpectationFails() throws IOException {
    Random random = new Random(1);
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < 200; i++) {
      text.append(i < 40 ? "h" : 1 + random.nextInt(9));
      random
          .ints(1, 41)
          .distinct()
          .limit(2)
          .forEach(v -> text.append(random.nextBoolean() ? " " : " -").append(v));
      text.append(" 0\n");
    }
    Path file = Files.writeString(folder.resolve("a.wcnf"), text);
    long cost = MaxSatSolver.create().solve(Wcnf.read(file)).cost();
    Path table =
        Files.writeString(folder.resolve("t.tsv"), "file\texpected\na.wcnf\t" + (cost + 1));

    Invocation run = Invocation.of("maxsat", folder, "-s", "logicng", "--expected", table);
    assertThat(run.row("a.wcnf")).startsWith(Long.toString(cost));
    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.out()).contains("but " + (cost + 1) + " expected");
  }

  @ParameterizedTest
  @CsvSource({
    "o 3/s SATISFIABLE/v 10, no proven optimum",
    "o 3/s OPTIMUM FOUND/v 1, wrong length",
    "o 0/s OPTIMUM FOUND/v 11, hard clause",
    "o 5/o 3/s OPTIMUM FOUND/v 01, 'costs 5, not 3'"
  })
  void anAnswerMustBeBorneOutByItsModel(String output, String cause) {
    Wcnf wishes = Wcnf.builder().addHard(-1, -2).addSoft(5, 1).addSoft(3, 2).build();
    assertThatThrownBy(() -> MaxSatCommand.provenCost(List.of(output.split("/")), wishes))
        .hasMessageContaining(cause);
  }
}
