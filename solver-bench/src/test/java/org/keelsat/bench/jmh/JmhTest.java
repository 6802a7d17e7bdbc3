package org.keelsat.bench.jmh;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.keelsat.Solver;
import org.keelsat.SolverConfig;
import org.keelsat.bench.Invocation;
import org.keelsat.lab.generate.Generator;

class JmhTest {
  @TempDir Path folder;

  private Invocation jmh(String options) {
    Stream<String> words =
        Stream.of(("jmh -f 0 -wi 0 -v SILENT " + options + " -rff").split(" ", -1));
    return Invocation.of(Stream.concat(words, Stream.of(folder.resolve("scores"))).toArray());
  }

  @Test
  @Tag("slow")
  void runsEachBenchmarkOnce() throws IOException {
    assertThat(jmh("-bm ss -i 1 -p variables=40 -p instances=1").exitCode()).isZero();

    assertThat(Files.readString(folder.resolve("scores")))
        .startsWith("[")
        .contains(Stream.of(Role.values()).map(role -> "StrategyBenchmark." + role).toList())
        .contains("TinyFormulaBenchmark.keelsat", "TinyFormulaBenchmark.logicng")
        .contains("LoadingBenchmark.wholeCnf", "LoadingBenchmark.clauseByClause", "QueryBenchmark")
        .contains(
            "TinyCallBenchmark", "PropagationBenchmark", "ParsingBenchmark", "DispatchBenchmark");
  }

  @Test
  @Tag("slow")
  void reportsTheCountersOfOneSolve() {
    String strategy = "vsids(0.9,learned)";
    Invocation run =
        jmh(
            "branching -i 2 -r 30ms -p family=balanced -p variables=60 -p instances=1 -p branching="
                + strategy
                + ",vmtf");

    try (Solver solver = Solver.create(SolverConfig.builder().branching(strategy).build())) {
      solver.add(Generator.random(60, 256, 3, 3, 0.5, 1).toCnf()).solve();
      assertThat(run.row(strategy))
          .endsWith(
              "" + solver.statistics().conflicts(), "" + solver.statistics().decisions(), "100");
    }
    assertThat(run.row("vmtf")).startsWith("balanced", "60");
  }

  @Test
  @Tag("slow")
  void runsTheWholeCatalogueUnderTheLimit() {
    Invocation run =
        jmh(
            "restart -i 1 -r 1ms -p family=imbalanced -p instances=1 -p variables=400 -p conflictLimit=20 -p restart=all");

    assertThat(Role.RESTART.catalogue())
        .contains("glue", "reluctant")
        .allSatisfy(name -> assertThat(run.row(name)).contains("20").endsWith("0"));
  }

  /** Runs the benchmark at its own sizes and limit, on both of its families. */
  @ParameterizedTest
  @Tag("slow")
  @CsvSource({"restart, never, 4, 1", "deletion, keep-all, 5, 100"})
  void everyStrategyActsAndNoTwoSearchAlike(String role, String idle, int column, long least) {
    for (String family : List.of("balanced", "imbalanced")) {
      Invocation run = jmh(role + " -i 1 -r 1ms -p family=" + family + " -p " + role + "=all");
      List<String> names = Role.valueOf(role.toUpperCase(Locale.ROOT)).catalogue();
      assertThat(names)
          .filteredOn(name -> !name.equals(idle))
          .allSatisfy(
              name ->
                  assertThat(Long.valueOf(run.row(name).get(column)))
                      .as("%s on %s", name, family)
                      .isGreaterThanOrEqualTo(least));
      assertThat(run.row(idle).get(column)).isEqualTo("0");
      // In searches as short as these, paced and blocking are glue by design.
      assertThat(names)
          .filteredOn(name -> !List.of("paced", "blocking").contains(name))
          .map(name -> run.row(name).subList(4, 8))
          .doesNotHaveDuplicates();
    }
  }

  @Test
  void everyFamilyHasTheVariablesAskedFor() {
    for (Family family : Family.values()) {
      assertThat(family.formulas(150, 2))
          .doesNotHaveDuplicates()
          .allMatch(formula -> formula.variableCount() == 150);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "-p phase=magic, phase \"magic\"",
    "-p family=magic, imbalanced",
    "Magic, no benchmark"
  })
  void refusesAWrongNameBeforeRunning(String option, String cause) {
    Invocation run = jmh(option);
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).hasLineCount(1).contains(cause);
    assertThat(folder).isEmptyDirectory();
  }
}
