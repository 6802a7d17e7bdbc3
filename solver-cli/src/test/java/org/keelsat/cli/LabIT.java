package org.keelsat.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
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
@Tag("slow")
class LabIT {
  @TempDir Path directory;
  private Shell shell;

  @BeforeEach
  void openShell() throws IOException {
    shell = new Shell(directory);
  }

  @AfterEach
  void endProcesses() {
    shell.close();
  }

  /** Tied costs take Wilcoxon's test to the normal distribution, which needs further libraries. */
  @Test
  void tiedAndPackedFormulasAreCompared() throws Exception {
    Files.move(Formulas.packed(directory, "xz"), directory.resolve("c.cnf.xz"));
    Files.move(Formulas.packed(directory, "bzip2"), directory.resolve("d.cnf.bz2"));
    Generator.pigeonhole(6, 5).write(directory.resolve("a.cnf"));
    Files.copy(directory.resolve("a.cnf"), directory.resolve("b.cnf"));
    assertThat(shell.run("keelsat compare --tick-limit 1M ."))
        .containsPattern("4/4 +0 .* [01]\\.\\d+  minisat");
  }

  /** Two names are in UTF-8 and two in Latin-1. Java reads each pair as one name in some locale. */
  @ParameterizedTest
  @EnabledOnOs(OS.LINUX)
  @CsvSource({"C, in", "C, in/*", "C.UTF-8, in/* in"})
  void eachFileHasItsRowInAnyLocale(String locale, String arguments) throws Exception {
    shell.run(
        """
        mkdir in
        echo 1 0 > "$(printf 'in/gr\\303\\266n.cnf')"; echo 1 0 -1 0 > "$(printf 'in/gr\\303\\274n.cnf')"
        echo 2 0 > "$(printf 'in/gr\\366n.cnf')"; echo 2 0 -2 0 > "$(printf 'in/gr\\374n.cnf')"
        """
            + ("LC_ALL=" + locale + " keelsat compare --config minisat --output out " + arguments));
    assertThat(directory.resolve("out/results.csv"))
        .content(StandardCharsets.UTF_8)
        .hasLineCount(5)
        .contains("in/grön.cnf,0,satisfiable", "in/grün.cnf,0,unsatisfiable")
        .contains("in/gr\\xF6n.cnf,0,satisfiable", "in/gr\\xFCn.cnf,0,unsatisfiable");
  }

  @Test
  void aSelectorIsTrainedAndUsed() throws Exception {
    String script =
        """
        keelsat train-selector --tick-limit 1M --subsets 2 --output out --quiet \\
            --generate 'pigeonhole --holes 4..6' --generate 'random --variables 100 --seed 1..6'
        keelsat generate pigeonhole --holes 4 --output new.cnf
        keelsat solve new.cnf --selector out/selector.txt --quiet
        """;
    assertThat(shell.run(script)).contains("s UNSATISFIABLE");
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
    Process process = shell.start("exec java -jar \"$JAR\" " + arguments);
    while (process.isAlive() && (!Files.exists(file) || Files.readAllLines(file).size() < 8)) {
      Thread.sleep(2);
    }
    assertThat(process.destroyForcibly().waitFor()).as("killed by signal 9").isEqualTo(137);
    String before = Files.readString(file);
    shell.run("keelsat " + arguments);
    assertThat(Files.readString(file))
        .startsWith(before.substring(0, before.lastIndexOf('\n')))
        .hasLineCount(lines);
  }
}
