package org.keelsat.bench.process;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.jspecify.annotations.Nullable;
import org.keelsat.bench.report.BenchException;

/** A temporary folder, and one timed process at a time. Neither outlives it, also on Ctrl-C. */
public final class Workspace implements AutoCloseable {
  public static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();

  private static final List<String> JVM_FLAG_VARIABLES =
      List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS");

  private final Path folder = Files.createTempDirectory("keelsat-bench");
  private final Thread onShutdown = new Thread(this::cleanUp);
  private @Nullable Process running;
  private boolean closed;

  /** How a process ended. Its two files last until the next one starts. */
  public record Exit(boolean timedOut, int code, double seconds, Path output, Path errors) {
    /** Says in one line why there is no result. */
    public String complaint() throws IOException {
      if (timedOut) {
        return "no result within the time limit";
      }
      try (Stream<String> lines = Files.lines(errors, StandardCharsets.ISO_8859_1)) {
        return "exit code " + code + lines.findFirst().map(line -> ": " + line).orElse("");
      }
    }
  }

  public Workspace() throws IOException {
    Runtime.getRuntime().addShutdownHook(onShutdown);
  }

  /**
   * Returns the command that runs one of this module's classes, with our assertions on if they are
   * here.
   */
  public static List<String> freshJvm(List<String> flags, Class<?> main, Object... arguments) {
    return freshJvm(flags, List.of(), main, arguments);
  }

  /** The same, with some jars ahead of this module's class path. */
  public static List<String> freshJvm(
      List<String> flags, List<Path> jars, Class<?> main, Object... arguments) {
    List<String> classPath = new ArrayList<>(jars.stream().map(Path::toString).toList());
    classPath.add(System.getProperty("java.class.path"));
    List<String> command = new ArrayList<>(List.of(JAVA));
    if (Workspace.class.desiredAssertionStatus()) {
      command.add("-ea:org.keelsat...");
    }
    command.addAll(flags);
    command.addAll(List.of("-cp", String.join(File.pathSeparator, classPath), main.getName()));
    Stream.of(arguments).map(Object::toString).forEach(command::add);
    return command;
  }

  public Path folder() {
    return folder;
  }

  /** Times a command from its start to its exit. Output goes to files, so it never blocks. */
  public Exit run(List<String> command, double limitSeconds)
      throws IOException, InterruptedException {
    Path output = folder.resolve("output");
    Path errors = folder.resolve("errors");
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectOutput(output.toFile()).redirectError(errors.toFile());
    builder.environment().keySet().removeAll(JVM_FLAG_VARIABLES);

    long start = System.nanoTime();
    Process process = start(builder);
    try {
      process.getOutputStream().close();
      long left = (long) (limitSeconds * 1e9) - (System.nanoTime() - start);
      boolean ended = process.waitFor(left, TimeUnit.NANOSECONDS);
      double seconds = (System.nanoTime() - start) / 1e9;
      return new Exit(!ended, ended ? process.exitValue() : -1, seconds, output, errors);
    } finally {
      stop();
    }
  }

  @Override
  public void close() {
    cleanUp();
    try {
      Runtime.getRuntime().removeShutdownHook(onShutdown);
    } catch (IllegalStateException shuttingDown) {
      // The hook runs, and finds nothing left to do.
    }
  }

  private synchronized Process start(ProcessBuilder builder) throws IOException {
    BenchException.require(!closed, "stopped");
    assert running == null : "two processes would share the output files, and the machine";
    running = builder.start();
    return running;
  }

  /** Also ends what the process started: a solver may sit behind a script. */
  private synchronized void stop() {
    if (running != null && running.isAlive()) {
      List<ProcessHandle> descendants = running.descendants().toList();
      running.destroyForcibly();
      descendants.forEach(ProcessHandle::destroyForcibly);
      running.onExit().join();
    }
    running = null;
  }

  private synchronized void cleanUp() {
    closed = true;
    stop();
    FileUtils.deleteQuietly(folder.toFile());
  }
}
