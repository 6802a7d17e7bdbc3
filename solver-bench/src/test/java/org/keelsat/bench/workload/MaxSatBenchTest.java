package org.keelsat.bench.workload;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.keelsat.bench.Invocation;
import org.keelsat.bench.workload.Comparison.Timing;
import org.keelsat.local.MaxSatSolver;
import org.keelsat.local.Wcnf;

class MaxSatBenchTest {
  @TempDir Path folder;

  @Test
  void thePeersProveOurOptimumAndAWrongExpectationFails() throws IOException {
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

    Invocation run = Invocation.of("maxsat", folder, "-s", "logicng,sat4j", "--expected", table);
    assertThat(run.row("a.wcnf")).startsWith(Long.toString(cost));
    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.out()).contains("but " + (cost + 1) + " expected");
  }

  @Test
  void bothOfSat4jsSolversProveAnOpbFilesOptimum() throws IOException {
    Files.writeString(
        folder.resolve("a.opb"),
        "* #variable= 2 #constraint= 1\nmin: -5 x1 -3 x2 ;\n-1 x1 -1 x2 >= -1 ;\n");
    Path table = Files.writeString(folder.resolve("t.tsv"), "file\texpected\na.opb\t<=-3");
    Invocation run = Invocation.of("pb", folder, "-s", "sat4j,sat4j-cp", "--expected", table);
    assertThat(run.row("a.opb")).startsWith("-5");
    assertThat(run.out()).contains("sat4j finished 1 of 1", "sat4j-cp finished 1;");
    assertThat(run.exitCode()).isZero();
  }

  @Test
  void aTimeOutCountsAsTwiceTheLimit() {
    Comparison report = new Comparison(Workload.OPTIMUM, List.of("us", "p", "q"), 4);
    List<Timing> none = List.of();
    List<Timing> quick = List.of(new Timing(0, "7"));
    report.add("a", Map.of("us", none, "p", quick, "q", none), null);
    report.add("b", Map.of("us", quick, "p", none, "q", quick), "<=7");
    StringWriter out = new StringWriter();
    report.print(new PrintWriter(out));
    assertThat(out.toString())
        .contains("us finished 1 of 2", "Together the others finished 2", "the ratios 3");
    assertThat(report.problems()).isEmpty();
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
