package org.keelsat.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Runs scripts in a folder, with this JDK and the built jar. There, {@code keelsat} and {@code
 * bin/keelsat} exit with 0 after any answer, so that only an error stops a script.
 */
final class Shell implements AutoCloseable {
  static final Path JAR = Path.of("target", "keelsat.jar").toAbsolutePath();

  // Most of these JVMs live too briefly to gain from the optimising compiler.
  private static final String LAUNCHER =
      """
      #!/bin/sh
      java -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -jar "$JAR" "$@"
      code=$?
      case $code in 10 | 20 | 30) exit 0 ;; *) exit $code ;; esac
      """;

  private final Path folder;
  private final List<Process> started = new ArrayList<>();

  Shell(Path folder) throws IOException {
    this.folder = folder;
    Path launcher = Files.createDirectories(folder.resolve("bin")).resolve("keelsat");
    assertThat(Files.writeString(launcher, LAUNCHER).toFile().setExecutable(true)).isTrue();
  }

  Process start(String script) throws IOException {
    ProcessBuilder builder = new ProcessBuilder("sh", "-ec", script).directory(folder.toFile());
    String path = folder.resolve("bin") + ":" + Path.of(System.getProperty("java.home"), "bin");
    builder.environment().merge("PATH", path, (old, first) -> first + ":" + old);
    builder.environment().put("JAR", JAR.toString());
    builder.redirectOutput(folder.resolve("out.log").toFile());
    builder.redirectError(folder.resolve("err.log").toFile());
    Process process = builder.start();
    started.add(process);
    process.getOutputStream().close();
    return process;
  }

  /** Returns the standard output of a script that must succeed. */
  String run(String script) throws IOException, InterruptedException {
    int exitCode = start(script).waitFor();
    String errors = Files.readString(folder.resolve("err.log"));
    assertThat(exitCode).as("%s%n%s", script, errors).isZero();
    // A pipe hides the exit code of all but its last command.
    assertThat(errors).as(script).doesNotContain("keelsat: error");
    return Files.readString(folder.resolve("out.log"));
  }

  @Override
  public void close() {
    for (Process process : started) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
  }
}
