package org.keelsat.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the manual's commands with the real launcher and jar, in local mode. */
@DisabledOnOs(OS.WINDOWS)
class ManualIT {
  private static final List<String> LAUNCHER = List.of("bin/keelsat-spark");

  private static final List<String> LINKED = List.of("bin", "examples", "solver-spark");

  @TempDir Path clone;
  private Processes processes;

  @BeforeEach
  void linkTheProject() throws IOException {
    processes = new Processes(clone);
    for (String name : LINKED) {
      Files.createSymbolicLink(clone.resolve(name), Processes.ROOT.resolve(name));
    }
  }

  @AfterEach
  void endProcesses() throws IOException {
    processes.close();
    for (String name : LINKED) {
      Files.delete(clone.resolve(name));
    }
  }

  /** The Maven jars have no spark-submit script, so one on the path starts its main class. */
  private String run(Manual block, int exitCode) throws IOException, InterruptedException {
    Path submit = Files.createDirectories(clone.resolve("path")).resolve("spark-submit");
    String java =
        Processes.sparkClass("SparkSubmit").stream().collect(Collectors.joining("' '", "'", "'"));
    Files.writeString(submit, "#!/bin/sh\nexec " + java + " \"$@\"\n");
    assertThat(submit.toFile().setExecutable(true)).isTrue();
    String setting = "PATH=$PWD/path:$PATH MASTER='local[2]'\n";
    // A fast machine may be done within the time limit, and 20 would end the script.
    String script = block.text().replaceAll("--time-limit .*", "$0 || test \\$? = 20");
    return processes.start(List.of("sh", "-ec"), setting + script).finish(exitCode);
  }

  @Test
  void noBlockIsLeftOut() throws IOException {
    List<String> left = new ArrayList<>(Manual.blocks());
    for (Manual block : Manual.values()) {
      left.remove(block.text());
    }
    assertThat(left).as("blocks that no test runs").isEmpty();
  }

  @Test
  @Tag("slow")
  void theFirstCommandComparesOnSpark() throws Exception {
    assertThat(run(Manual.COMPARE, 0))
        .contains("8/8", "glucose", "report: ")
        .doesNotContain("spark: ");
    assertThat(clone.resolve("keelsat-compare/report.html")).content().contains("minisat");
  }

  @Test
  @Tag("slow")
  void sparkSubmitTakesTheSameJarAndAUsersStrategy() throws Exception {
    assertThat(run(Manual.SUBMIT, 0)).containsPattern("2/2 +0 .*short-clauses");
  }

  @Test
  @Tag("slow")
  void cubesOnThreadsAreResumedOnSpark() throws Exception {
    assertThat(run(Manual.CUBE, 20)).contains("\ns UNSATISFIABLE\n").doesNotContain("spark: ");
    assertThat(clone.resolve("hard.icnf")).content().startsWith("p inccnf\n").contains("\na ");
  }

  @Test
  @Tag("slow")
  void theOverheadIsMeasuredOnBothSides() throws Exception {
    String small = Manual.OVERHEAD.text().replaceFirst("Overhead .*", "Overhead 1 2 1000");
    assertThat(processes.start(List.of("sh", "-ec"), small).finish(0))
        .containsPattern("(?s)threads .*spark .*overhead -?\\d");
  }

  @Test
  void aMissingCommandIsOneLine() throws Exception {
    assertThat(processes.start(LAUNCHER, "--master", "local").finish(1))
        .hasLineCount(1)
        .startsWith("keelsat: error: name a command");
  }

  @Test
  void everyLibraryInTheJarIsRelocated() throws IOException {
    try (ZipFile jar = new ZipFile("target/keelsat-spark.jar")) {
      assertThat(jar.stream().map(ZipEntry::getName).filter(name -> name.endsWith(".class")))
          .isNotEmpty()
          .allMatch(name -> name.startsWith("org/keelsat/"));
    }
  }
}
