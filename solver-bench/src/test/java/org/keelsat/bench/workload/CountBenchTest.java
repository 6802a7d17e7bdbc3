package org.keelsat.bench.workload;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.keelsat.bench.Invocation;

class CountBenchTest {
  @TempDir Path folder;

  @Test
  void logicNgCountsAndAnExpectationMustFitInEveryDigit() throws IOException {
    Files.writeString(folder.resolve("a.cnf"), "p cnf 70 1\n1 -2 0\n");
    Files.writeString(folder.resolve("b.cnf"), "c p show 1 0\np cnf 2 1\n1 -2 0\n");
    BigInteger wrong = BigInteger.valueOf(3).shiftLeft(68).add(BigInteger.ONE);
    Path table = Files.writeString(folder.resolve("t.tsv"), "file\texpected\na.cnf\t" + wrong);

    Invocation run = Invocation.of("count", folder, "-s", "logicng", "--expected", table);

    assertThat(run.row("a.cnf")).startsWith("8.854e+20");
    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.out()).contains("but " + wrong + " expected", "takes no projection");
  }

  @Test
  void aTimeOutIsScored() {
    Comparison report = new Comparison(Workload.COUNT, List.of("ours", "peer"), 9.5);
    StringWriter text = new StringWriter();

    report.add("a", Map.of("ours", List.of(new Comparison.Timing(1, "6")), "peer", List.of()), "6");
    report.print(new PrintWriter(text));

    assertThat(text.toString()).contains("time-out", "ratios 0.1");
  }
}
