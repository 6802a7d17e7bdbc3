package org.keelsat.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.keelsat.lab.generate.Generator;

class CountingTest {
  /** A car has one of two drives, and an electric one takes no tow bar. */
  private static final String CARS =
      """
      c 1 electric
      c 2 =diesel
      c 3 tow bar, "Größe 2"
      p cnf 4 3
      1 2 0
      -1 -2 0
      -1 -3 0
      """;

  private static final String TOW_BAR = "\"tow bar, \"\"Größe 2\"\"\"";

  @TempDir Path folder;

  @Test
  void aCountHasTheCompetitionsLines() {
    Run run = Run.withInput(CARS, "count", "-");

    assertThat(run.exitCode()).isEqualTo(10);
    assertThat(run.out().lines().filter(line -> !line.startsWith("c o ")))
        .containsExactly(
            "s SATISFIABLE",
            "c s type mc",
            "c s log10-estimate 0.778151250",
            "c s exact arb int 6");
  }

  @Test
  void noModelAndAHugeCountHaveTheirLogarithms() {
    Run none = Run.withInput(CARS, "count", "-", "--assume=1,2");

    assertThat(none.exitCode()).isEqualTo(20);
    assertThat(none.out()).contains("s UNSATISFIABLE", "log10-estimate -inf", "arb int 0\n");
    assertThat(Run.withInput("p cnf 2000 0", "count", "-").out())
        .contains("log10-estimate 602.059991328", "arb int " + BigInteger.TWO.pow(2000));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "c p show 1 3 0 | --quiet             | pmc | 3",
        "c ind 1 0      | --assume=3          | pmc | 1",
        "c ind 1 0      | --over=electric,3-4 | pmc | 6",
        "c t mc         | --assume=-electric  | mc  | 4",
        "c t mc         | --assume=20         | mc  | 6"
      })
  void projectionsAndAssumptionsCount(String comment, String option, String type, int count) {
    assertThat(Run.withInput(comment + "\n" + CARS, "count", "-", option).out())
        .contains("c s type " + type + "\n", "arb int " + count + "\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"c t wmc", "c t pwmc", "c p weight -1 0.3 0", "w 1 0.3"})
  void aWeightedFileIsRefusedByName(String line) {
    Run.withInput(CARS + line, "count", "-").assertFailedWith("line 8", "weighted model counting");
    Run.withInput(CARS + line, "sample", "-", "--count=1").assertFailedWith("weighted");
  }

  @Test
  void marginalsArePrintedByNameAndStayTextInATable() {
    Path table = folder.resolve("a.csv");

    Run run = Run.withInput(CARS, "count", "-", "--marginals", "--names", "--csv", table);

    assertThat(run.answerLines())
        .containsExactly(
            "m electric 2", "m =diesel 4", "m " + TOW_BAR + " 2", "m 4 3", "s SATISFIABLE");
    assertThat(table)
        .usingCharset(UTF_8)
        .hasContent(
            "variable,name,models,share\n1,electric,2,0.3333333\n2,'=diesel,4,0.6666667\n"
                + ("3," + TOW_BAR + ",2,0.3333333\n4,4,3,0.5\n"));
  }

  @Test
  void aBackboneTakesTheNamesThatItPrints() {
    Path table = folder.resolve("a.csv");

    Run run = Run.withInput(CARS, "backbone", "-", "--assume", TOW_BAR, "--names", "--csv", table);

    assertThat(run.answerLines())
        .containsExactly("b -electric =diesel " + TOW_BAR + " 0", "s EXACTLY 3");
    assertThat(table)
        .content(UTF_8)
        .startsWith("variable,name,value\r\n1,electric,0\r\n2,'=diesel,1");
    assertThat(Run.withInput("c 1 7\n1 0\n", "backbone", "-", "--names").answerLines())
        .startsWith("b \"7\" 0");
  }

  @Test
  void samplesAreModelsAndFollowTheSeed() {
    List<String> lines =
        Run.withInput(CARS, "sample", "-", "--count=60", "--over=1-3").answerLines();

    assertThat(lines).hasSize(61).endsWith("s SATISFIABLE");
    assertThat(lines.subList(0, 60)).containsOnly("v 1 -2 -3 0", "v -1 2 -3 0", "v -1 2 3 0");
    assertThat(Run.withInput(CARS, "sample", "-", "--count=60", "--over=1-3").answerLines())
        .isEqualTo(lines);
    assertThat(
            Run.withInput(CARS, "sample", "-", "--count=60", "--over=1-3", "--seed=1")
                .answerLines())
        .isNotEqualTo(lines);
    assertThat(Run.withInput(CARS, "sample", "-", "--count=5", "--assume=1,3").answerLines())
        .containsExactly("s UNSATISFIABLE");
  }

  @Test
  void aPairwiseSampleIsATable() throws IOException {
    Path table = folder.resolve("a.csv");

    Run run = Run.withInput(CARS, "sample", "-", "--pairwise", "--assume=4", "--csv", table);

    assertThat(run.exitCode()).isEqualTo(10);
    assertThat(Files.readAllLines(table))
        .startsWith("electric,'=diesel," + TOW_BAR + ",4")
        .containsOnlyOnce("1,0,0,1", "0,1,0,1", "0,1,1,1")
        .hasSize(4);
  }

  @Test
  void theTimeLimitGivesUnknownAndNoTable() throws IOException {
    Path file = folder.resolve("hard.cnf");
    Generator.planted(400, 900, 3, 0.5, 1).write(file);

    Run run = Run.of("count", file, "--time-limit=0.3", "--csv", folder.resolve("a.csv"));

    assertThat(run.exitCode()).isZero();
    assertThat(run.out()).endsWith("c o stopped: the time limit is reached\ns UNKNOWN\n");
    assertThat(folder.toFile().list()).containsExactly("hard.cnf");
    assertThat(
            Run.withInput(CARS, "sample", "-", "--count=" + Long.MAX_VALUE, "--time-limit=0.2")
                .out())
        .endsWith("s UNKNOWN\n");
  }

  @Test
  void badRequestsAreRefused() throws IOException {
    Path file = Files.writeString(folder.resolve("cars.cnf"), CARS);

    Run.of("sample", file).assertFailedWith("either --count N or --pairwise");
    Run.of("sample", file, "--count=0").assertFailedWith("1 or more");
    Run.of("count", file, "--assume=petrol").assertFailedWith("--assume", "'petrol'", "cars.cnf");
    Run.of("count", file, "--csv", file).assertFailedWith("would overwrite the input");
    Run.withInput("p inccnf\n1 0\na 1 0\n", "count", "-").assertFailedWith("iCNF");
    Run.withInput("p cnf 2000000000 0", "count", "-").assertFailedWith("--over");
    Run.withInput("c 1 a\nc 2 a\np cnf 2 0", "count", "-", "--over=a", "--strict")
        .assertFailedWith("line 2", "name of variable 1");
  }
}
