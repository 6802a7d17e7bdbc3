package org.keelsat.bench.local;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.keelsat.Cnf;
import org.keelsat.bench.Invocation;
import org.keelsat.lab.generate.Generator;

class LocalTest {
  @TempDir Path folder;

  /** Five runs wholly below five others have p = 2 / 252; interleaved ones are far from it. */
  @Test
  void onlyASeparatedSampleIsSignificant() {
    CostReport report = new CostReport(List.of("base", "other"));
    double[] base = {18, 19, 20, 21, 22};
    report.add("apart", List.of(base, new double[] {13, 14, 15, 16, 17}));
    report.add("mixed", List.of(base, new double[] {18.5, 19.5, 20.5, 21.5, 22.5}));
    report.add("same", List.of(base, base));
    report.add("lost", List.of(base, new double[] {1, 1, 30, 30, CostReport.NO_SOLUTION}));
    StringWriter out = new StringWriter();
    report.print(new PrintWriter(out));
    assertThat(Invocation.row(out.toString(), "apart")).containsExactly("20.00", "15.00 !");
    assertThat(Invocation.row(out.toString(), "lost")).endsWith("none in 1");
    assertThat(Invocation.row(out.toString(), "other"))
        .containsExactly("1", "1", "2", "0", "1", "25.00");
  }

  @Test
  void comparesCostsAndFactorsNumbers() throws IOException {
    Files.writeString(folder.resolve("a.wcnf"), "h -1 -2 0\n5 1 0\n3 2 0\n");
    Invocation costs =
        Invocation.of("local", "costs", folder, "-a", "oll", "-a", "linear", "--time-limit=60");
    assertThat(costs.row("a.wcnf")).containsExactly("3.00", "3.00");
    Invocation factors =
        Invocation.of("local", "semiprimes", 141, "--seeds=3", "--jobs=2", "--time-limit=60");
    assertThat(factors.row("141")).hasSize(4).allMatch(cell -> cell.startsWith("3, "));
    assertThat(Invocation.of("local", "semiprimes", 139).exitCode()).isEqualTo(2);
    assertThat(Invocation.of("local", "semiprimes", "-a", "magic").exitCode()).isEqualTo(2);
  }

  @Test
  void theBaselineIsAWorkingProbSat() {
    Cnf formula = Generator.random(500, 1950, 3, 3, 0.5, 1).toCnf();
    TextbookProbSat baseline = new TextbookProbSat(formula, 1);
    assertThat(baseline.run(1_000_000)).isLessThan(1_000_000);
    assertThat(IntStream.range(0, formula.clauseCount()))
        .allMatch(i -> IntStream.of(formula.clause(i).toDimacs()).anyMatch(baseline::isTrue));
  }
}
