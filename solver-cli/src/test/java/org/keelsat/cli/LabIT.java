package org.keelsat.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.keelsat.lab.generate.Generator;

/**
 * The lab in real processes, where the jar has only those classes of its libraries that it needs.
 */
@Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
@DisabledOnOs(OS.WINDOWS)
class LabIT {
  private static final String PRELUDE =
      """
      set -e
      keelsat() { "$BIN/java" -jar "$JAR" "$@"; }
      """;
  private static final String FRAME =
      """
      import java.nio.file.*;
      import java.util.*;
      import org.keelsat.*;
      import org.keelsat.lab.evolution.*;
      import org.keelsat.lab.experiment.*;

      class Walk {
        public static void main(String[] args) throws Exception {
          ALL
        }
      }
      """;

  @TempDir Path directory;
  private final List<Process> started = new ArrayList<>();

  @AfterEach
  void endProcesses() {
    for (Process process : started) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
  }

  private Process start(String script) throws IOException {
    ProcessBuilder builder = new ProcessBuilder("sh", "-c", PRELUDE + script);
    builder.environment().put("BIN", Path.of(System.getProperty("java.home"), "bin").toString());
    builder.environment().put("JAR", Path.of("target", "keelsat.jar").toAbsolutePath().toString());
    builder.redirectErrorStream(true).redirectOutput(directory.resolve("log").toFile());
    Process process = builder.directory(directory.toFile()).start();
    started.add(process);
    return process;
  }

  private String run(String script) throws IOException, InterruptedException {
    int exitCode = start(script).waitFor();
    String log = Files.readString(directory.resolve("log"));
    assertThat(exitCode).as(log).isZero();
    return log;
  }

  private static String snippets(String language) throws IOException {
    return Pattern.compile("(?s)```" + language + "\n(.*?)```")
        .matcher(Files.readString(Path.of("..", "docs", "lab.md")))
        .results()
        .map(match -> match.group(1))
        .collect(Collectors.joining());
  }

  @Test
  void theManualsWalkRuns() throws Exception {
    assertThat(run(snippets("sh")))
        .contains("After 60 evaluations", "than default on 4 unseen instances")
        .containsPattern("12/12 +0 .* lrb")
        .containsPattern("/12 +0 .* mine");
    Files.writeString(directory.resolve("Walk.java"), FRAME.replace("ALL", snippets("java")));
    String java =
        """
        "$BIN/javac" -cp "$JAR" -d classes Walk.java keelsat-evolve/Winner.java
        "$BIN/java" -cp "$JAR:classes" Walk
        """;
    assertThat(run(java)).contains("than minisat on 4 unseen instances");
    assertThat(directory.resolve("report.html")).content().contains("12 of 12", "glucose");
  }

  /** Tied costs take Wilcoxon's test to the normal distribution, which needs further libraries. */
  @Test
  void tiedAndPackedFormulasAreCompared() throws Exception {
    Files.move(Formulas.packed(directory, "xz"), directory.resolve("c.cnf.xz"));
    Files.move(Formulas.packed(directory, "bzip2"), directory.resolve("d.cnf.bz2"));
    Generator.pigeonhole(6, 5).write(directory.resolve("a.cnf"));
    Files.copy(directory.resolve("a.cnf"), directory.resolve("b.cnf"));
    assertThat(run("keelsat compare --tick-limit 1M ."))
        .containsPattern("4/4 +0 .* [01]\\.\\d+  minisat");
  }

  @Test
  void aSelectorIsTrainedAndUsed() throws Exception {
    String script =
        """
        keelsat train-selector --tick-limit 1M --subsets 2 --output out --quiet \\
            --generate 'pigeonhole --holes 4..6' --generate 'random --variables 100 --seed 1..6'
        keelsat generate pigeonhole --holes 4 --output new.cnf
        keelsat solve new.cnf --selector out/selector.txt --quiet || test $? = 20
        """;
    assertThat(run(script)).contains("s UNSATISFIABLE");
    assertThat(directory.resolve("out/selector.txt")).content().contains("\nsplit\t");
  }

  @ParameterizedTest
  @CsvSource({
    "compare --config minisat --seeds 20, results.tsv, 62",
    "evolve --evaluations 40 --strikes 1, evolution.tsv, 43"
  })
  void aKilledCommandResumesAndRepeatsNothing(String words, String name, int lines)
      throws Exception {
    Path instances = Files.createDirectory(directory.resolve("instances"));
    for (int seed = 0; seed < 3; seed++) {
      Generator.random(140, 640, 3, 3, 0.5, seed).write(instances.resolve(seed + ".cnf"));
    }
    String arguments = words + " instances --tick-limit 5M --output out";
    Path file = directory.resolve("out").resolve(name);
    Process process = start("exec \"$BIN/java\" -jar \"$JAR\" " + arguments);
    while (process.isAlive() && (!Files.exists(file) || Files.readAllLines(file).size() < 8)) {
      Thread.sleep(2);
    }
    assertThat(process.destroyForcibly().waitFor()).as("killed by signal 9").isEqualTo(137);
    String before = Files.readString(file);
    run("keelsat " + arguments);
    assertThat(Files.readString(file))
        .startsWith(before.substring(0, before.lastIndexOf('\n')))
        .hasLineCount(lines);
  }
}
