package org.keelsat.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.keelsat.lab.generate.Generator;
import org.keelsat.spark.Processes.Started;

/** The driver's JVM ends, and Spark's own hooks race with the command. */
@Tag("slow")
@DisabledOnOs(OS.WINDOWS)
class ShutdownIT {
  private static final List<String> LAUNCHER =
      List.of(Processes.ROOT.resolve("bin/keelsat-spark").toString());

  @TempDir Path folder;

  /** Spark makes its scratch folder while it starts, and the first split comes from a task. */
  @ParameterizedTest
  @ValueSource(strings = {"starting", "working"})
  void aSignalGivesUnknown(String moment) throws Exception {
    Generator.pigeonhole(20, 19).write(folder.resolve("hard.cnf"));
    Path checkpoint = folder.resolve("hard.cubes");
    Path scratch = folder.resolve("scratch");
    try (Processes processes = new Processes(folder)) {
      Started driver = processes.start(LAUNCHER, "cube", "hard.cnf", "--checkpoint", checkpoint);
      if (moment.equals("starting")) {
        driver.await(() -> Files.exists(scratch));
      } else {
        driver.await(
            () -> Files.exists(checkpoint) && Files.readString(checkpoint).contains("split"));
      }
      driver.process().destroy();
      assertThat(driver.finish(0))
          .contains("c stopped: interrupted\n", "s UNKNOWN\n")
          .doesNotContain("keelsat: error");
    }
    if (moment.equals("working")) {
      assertThat(scratch.toFile().list()).noneMatch(name -> name.startsWith("spark-"));
    }
  }

  @Test
  void aJobThatIsLostAtTheEndMakesNoRow() throws Exception {
    Path target = Processes.MODULE.resolve("target");
    try (Processes processes = new Processes(folder)) {
      Started driver =
          processes.start(
              Processes.sparkClass("SparkSubmit"),
              "--class=" + LostAtExit.class.getName(),
              "--jars=" + target.resolve("keelsat-spark.jar"),
              target.resolve("test-classes") + "/");
      assertThat(driver.finish(0)).containsPattern("no row: .*context has stopped");
    }
  }
}
