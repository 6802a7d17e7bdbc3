package org.keelsat.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.keelsat.Dimacs;
import org.keelsat.lab.generate.Generator;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

class TraceTest {
  private static final Path FIXTURE = Path.of("src/test/resources/trace-1.tsv");

  @TempDir Path folder;
  private Path formula;
  private Path trace;
  private Path picture;

  @BeforeEach
  void writeFormula() throws IOException {
    formula = folder.resolve("a.cnf");
    trace = folder.resolve("a.trace");
    picture = folder.resolve("a.trace.svg");
    Dimacs.write(Generator.pigeonhole(9, 8).toCnf(), formula);
  }

  private List<String[]> samples() throws IOException {
    return Files.readAllLines(trace).stream().skip(2).map(line -> line.split("\t", -1)).toList();
  }

  private static List<String> counters(Run run) {
    return run.out()
        .lines()
        .filter(line -> line.matches("c [a-z-]+ +\\d+"))
        .map(line -> line.replaceAll(" +", " "))
        .toList();
  }

  @Test
  void aTraceEndsAtTheCountersOfASearchThatItDoesNotChange() throws IOException {
    Run traced = Run.of(formula, "--trace", trace);
    assertThat(traced.exitCode()).isEqualTo(20);
    assertThat(counters(traced)).isEqualTo(counters(Run.of(formula)));

    List<String[]> samples = samples();
    String[] last = samples.get(samples.size() - 1);
    assertThat(samples.get(0)[5]).as("variables at first").isEqualTo("72");
    assertThat(counters(traced))
        .contains(
            "c conflicts " + last[0],
            "c ticks " + last[1],
            "c restarts " + last[3],
            "c reductions " + last[4]);
    long switches =
        IntStream.range(1, samples.size())
            .filter(i -> !samples.get(i)[6].equals(samples.get(i - 1)[6]))
            .count();
    assertThat(switches).isPositive();
    assertThat(counters(traced)).contains("c mode-switches " + switches);
    int variables =
        samples.stream().mapToInt(sample -> Integer.parseInt(sample[5])).max().orElseThrow();
    assertThat(samples.subList(1, samples.size() - 1))
        .as("glue, level and trail")
        .allSatisfy(
            sample ->
                assertThat(List.of(7, 9, 8).stream().map(i -> Double.valueOf(sample[i])).toList())
                    .isSorted()
                    .allMatch(mean -> mean <= variables));
  }

  @Test
  void aStoppedSearchAndOneWithoutConflictsCanBeDrawn() throws Exception {
    Dimacs.write(Generator.pigeonhole(15, 14).toCnf(), formula);
    assertThat(Run.of(formula, "--trace", trace, "--time-limit", 1.5).out()).contains("s UNKNOWN");
    Path easy = folder.resolve("easy.trace");
    assertThat(Run.withInput("1 2 0", "-", "--trace", easy).exitCode()).isEqualTo(10);
    assertThat(Run.of("plot", easy).exitCode()).isZero();
    assertThat(Run.of("plot", trace, easy, "--axis", "seconds").exitCode()).isZero();
    assertThat(texts()).contains("seconds");
  }

  @Test
  void versionOneIsDrawnAndItsNamesStayText() throws Exception {
    assertThat(Run.of("plot", FIXTURE, "--output", picture).exitCode()).isZero();
    assertThat(texts())
        .contains(
            "mode <b>&",
            "mode focused",
            "glue",
            "trail",
            "level",
            "restarts",
            "reductions",
            "variables left");
    // Glue is 8 at 10 of 41 conflicts and 4 at 40, on 820 by 100 pixels that reach to 8.8.
    assertThat(picture).content().contains("M200.0 9.1h1L800.0 54.5");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "trace 1 | trace 2 | line 1: the file has version 2",
        "60.50 | 60,50 | line 4: trail must be a number",
        "60.50 | NaN | line 4: trail must be from 0",
        "9000 | 2000 | line 5: conflicts, ticks and seconds cannot fall",
        "\\t7.50 | '' | line 5: level is missing",
        "(?m)^\\d.* | '' | the trace has no samples"
      })
  void aDamagedTraceIsRefusedWithItsPlace(String good, String bad, String cause)
      throws IOException {
    Files.writeString(trace, Files.readString(FIXTURE).replaceAll(good, bad));
    Run.of("plot", trace).assertFailedWith(trace + ": " + cause);
    assertThat(picture).doesNotExist();
  }

  @Test
  void nothingIsOverwrittenAndAFailureLeavesNoFile() throws IOException {
    Run.of(formula, "--trace", formula).assertFailedWith("the trace would overwrite the formula");
    Run.of(formula, "--trace", trace, "--proof", trace).assertFailedWith("overwrite the proof");
    Run.of(formula, formula, "--trace", trace).assertFailedWith("--trace takes one formula");
    Run.withInput("x", "-", "--trace", trace).assertFailedWith("line 1");
    Run.of("plot", formula).assertFailedWith("no keelsat-trace file");
    Run.of("plot", formula, "--output", formula).assertFailedWith("would overwrite the input");
    Run.of("plot", FIXTURE, "--output", folder.resolve("a.png")).assertFailedWith("SVG");
    assertThat(folder.toFile().list()).containsExactly("a.cnf");
  }

  private List<String> texts() throws Exception {
    Document svg =
        DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(picture.toFile());
    NodeList nodes = svg.getElementsByTagName("text");
    return IntStream.range(0, nodes.getLength())
        .mapToObj(i -> nodes.item(i).getTextContent())
        .toList();
  }
}
