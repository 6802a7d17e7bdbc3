package org.keelsat.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;

/** Starts processes on loopback, each with a log, and ends them with all that they started. */
final class Processes implements AutoCloseable {
  static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
  static final Path MODULE = ROOT.resolve("solver-spark");
  static final Path SPARK_HOME = MODULE.resolve("target/spark");
  static final int PATIENCE_SECONDS = 300;

  record Started(Process process, Path log) {
    String output() throws IOException {
      return Files.readString(log);
    }

    /** Returns both output streams. */
    String finish(int exitCode) throws IOException, InterruptedException {
      assertThat(process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)).as(output()).isTrue();
      assertThat(process.exitValue()).as(output()).isEqualTo(exitCode);
      return output();
    }

    /** Waits for something that this process is to bring about. */
    void await(Callable<Boolean> condition) throws Exception {
      for (int tenths = 0; !condition.call(); tenths++) {
        assertThat(process.isAlive() && tenths < 10 * PATIENCE_SECONDS).as(output()).isTrue();
        Thread.sleep(100);
      }
    }
  }

  private final Path directory;
  private final List<Process> started = new ArrayList<>();

  Processes(Path directory) {
    this.directory = directory;
  }

  /** Returns the command that runs one of Spark's main classes from the Maven jars. */
  static List<String> sparkClass(String name) {
    return List.of(
        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
        "@" + MODULE.resolve("conf/jvm.options"),
        "-cp",
        SPARK_HOME.resolve("jars") + "/*",
        "-Dspark.ui.enabled=false",
        "-Dspark.master.rest.enabled=false",
        "org.apache.spark.deploy." + name);
  }

  Started start(List<String> command, Object... arguments) throws IOException {
    List<String> words = new ArrayList<>(command);
    List.of(arguments).forEach(argument -> words.add(argument.toString()));
    Path log = Files.createTempFile(directory, "process-", ".log");
    ProcessBuilder builder =
        new ProcessBuilder(words)
            .directory(directory.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    Map<String, String> environment = builder.environment();
    String javaHome = System.getProperty("java.home");
    environment.put("JAVA_HOME", javaHome);
    environment.put("PATH", javaHome + "/bin:" + environment.get("PATH"));
    environment.put("SPARK_HOME", SPARK_HOME.toString());
    environment.put("SPARK_SCALA_VERSION", "2.13");
    environment.put("SPARK_LOCAL_IP", "127.0.0.1");
    environment.put("SPARK_LOCAL_DIRS", directory.resolve("scratch").toString());
    // These JVMs live for seconds, too short to gain from the optimising compiler.
    environment.put("JAVA_TOOL_OPTIONS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC");
    Process process = builder.start();
    started.add(process);
    return new Started(process, log);
  }

  @Override
  public void close() {
    for (Process process : started) {
      List<ProcessHandle> descendants = process.descendants().toList();
      process.destroyForcibly().onExit().join();
      descendants.forEach(ProcessHandle::destroyForcibly);
    }
  }
}
