package org.keelsat.alloy;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs Alloy's command line with the one jar beside Alloy's, as the manual does. */
class JarIT {
  @Test
  void alloyFindsTheSolverAndAnswers(@TempDir Path folder) throws Exception {
    Path model =
        Files.writeString(
            folder.resolve("ring.als"), "sig A { r: A }\nrun { some A }\ncheck { r in A -> A }\n");
    Path output = folder.resolve("printed.txt");
    Process alloy =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                Examples.alloyJar()
                    + File.pathSeparator
                    + Path.of("target", "keelsat-alloy.jar").toAbsolutePath(),
                "org.alloytools.alloy.core.infra.Alloy",
                "exec",
                "--solver",
                "keelsat",
                model.toString())
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start();
    assertThat(alloy.waitFor()).as(Files.readString(output)).isZero();
    assertThat(output)
        .content()
        .containsPattern("(?s)run.*\\bSAT.*check.*UNSAT")
        .doesNotContainIgnoringCase("error");
  }
}
