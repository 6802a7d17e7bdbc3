package org.keelsat.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** Runs command lines with this JDK, and with Maven's local repository in another place. */
record Shell(Path scratch, Path repository) {
  /** Returns the standard output. */
  String run(Path folder, String command, int exitCode) throws IOException, InterruptedException {
    Path out = scratch.resolve("out.txt");
    Path err = scratch.resolve("err.txt");
    ProcessBuilder builder =
        new ProcessBuilder("sh", "-ec", command)
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    Map<String, String> environment = builder.environment();
    String jdk = System.getProperty("java.home");
    environment.put("JAVA_HOME", jdk);
    environment.put("PATH", jdk + "/bin:" + environment.get("PATH"));
    environment.merge(
        "MAVEN_OPTS",
        "-XX:TieredStopAtLevel=1 -Dmaven.repo.local=" + repository,
        (given, ours) -> given + " " + ours);
    environment.keySet().removeIf(name -> name.startsWith("GIT_"));
    Process process = builder.start();
    try {
      process.getOutputStream().close();
      assertThat(process.waitFor(10, TimeUnit.MINUTES)).as("the end of " + command).isTrue();
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
    String printed = Files.readString(out);
    assertThat(process.exitValue())
        .as("%s%n%s%s", command, printed, Files.readString(err))
        .isEqualTo(exitCode);
    return printed;
  }
}
