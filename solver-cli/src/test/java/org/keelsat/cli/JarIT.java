package org.keelsat.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What only a real process with the real jar can show. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class JarIT {
  private static final Path JAR = Path.of("target", "keelsat.jar").toAbsolutePath();
  private static final String WITH_TESTS =
      JAR + File.pathSeparator + JAR.resolveSibling("test-classes");

  @TempDir Path directory;
  private final List<Process> started = new ArrayList<>();

  @AfterEach
  void endProcesses() {
    started.forEach(Process::destroyForcibly);
  }

  private Process java(Object... args) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    List.of(args).forEach(arg -> command.add(arg.toString()));
    ProcessBuilder builder = new ProcessBuilder(command).directory(directory.toFile());
    // The JVM would announce these on standard error.
    builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"));
    Process process = builder.start();
    started.add(process);
    return process;
  }

  private static Run finish(Process process) throws IOException, InterruptedException {
    String out = process.inputReader(UTF_8).lines().collect(Collectors.joining("\n"));
    String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
    return new Run(process.waitFor(), out, err);
  }

  @ParameterizedTest
  @ValueSource(strings = {"xz", "bzip2"})
  void readsAnArchiveFromAPipe(String format) throws Exception {
    Process process = java("-jar", JAR, "-", "--quiet");
    try (OutputStream pipe = process.getOutputStream()) {
      Files.copy(Formulas.packed(directory, format), pipe);
    }
    assertThat(finish(process)).isEqualTo(new Run(10, "s SATISFIABLE\nv 1 -2 3 0", ""));
  }

  /** A build that runs in the background ignores SIGINT, so this sends its twin, SIGTERM. */
  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aSignalAfterProgressGivesStatisticsAndNoProof() throws Exception {
    Path hard = Formulas.dense(directory, 2000);
    Process process = java("-jar", JAR, hard, "--proof", "hard.drat");
    BufferedReader out = process.inputReader(UTF_8);
    assertThat(out.lines().anyMatch(line -> line.matches("c after .* conflicts.*"))).isTrue();
    process.toHandle().destroy();
    Run run = finish(process);
    assertThat(run.exitCode()).isEqualTo(0);
    assertThat(run.out()).containsPattern("c conflicts [1-9]").endsWith("interrupted\ns UNKNOWN");
    assertThat(directory.toFile().list()).containsExactly(hard.getFileName().toString());
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aPipeGetsEachAnswerBeforeItsNextQueryAndASignalEndsTheWait() throws Exception {
    Process process = java("-jar", JAR, "-", "--quiet");
    process.getOutputStream().write("p inccnf\n1 0\na -1 0\n".getBytes(UTF_8));
    process.getOutputStream().flush();
    assertThat(process.inputReader(UTF_8).readLine()).isEqualTo("s UNSATISFIABLE");
    process.toHandle().destroy();
    assertThat(finish(process)).isEqualTo(new Run(0, "s UNKNOWN", ""));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aSignalCutsAnEnumerationShort() throws Exception {
    Path free = Files.writeString(directory.resolve("free.cnf"), "p cnf 60 0\n");
    Process process = java("-jar", JAR, "models", free, "--quiet");
    assertThat(process.inputReader(UTF_8).readLine()).startsWith("v ");
    process.toHandle().destroy();
    Run run = finish(process);
    assertThat(run.exitCode()).isZero();
    long printed = run.out().lines().filter(line -> line.endsWith(" 0")).count();
    assertThat(run.out()).endsWith(" 0\ns AT LEAST " + printed);
  }

  @ParameterizedTest
  @ValueSource(strings = {"one.cnf", "hdfs:///one.cnf"})
  @DisabledOnOs(OS.WINDOWS)
  void aSignalThatBreaksThePlatformStillGivesUnknown(String formula) throws Exception {
    Files.writeString(directory.resolve("one.cnf"), "p cnf 1 1\n1 0\n");
    Process process =
        java("-cp", WITH_TESTS, DyingPlatform.class.getName(), "cube", formula, "--quiet");
    assertThat(process.inputReader(UTF_8).readLine()).isEqualTo(DyingPlatform.WAITING);
    process.toHandle().destroy();
    assertThat(finish(process)).isEqualTo(new Run(0, "s UNKNOWN", ""));
  }

  @ParameterizedTest
  @ValueSource(strings = {"solve", "cube"})
  void aClosedPipeEndsTheSearch(String command) throws Exception {
    Process process = java("-jar", JAR, command, Formulas.dense(directory, 2000));
    assertThat(process.inputReader(UTF_8).readLine()).startsWith("c variables");
    process.getInputStream().close();
    assertThat(process.errorReader(UTF_8).lines())
        .contains("keelsat: error: cannot write to standard output");
    assertThat(process.waitFor()).isEqualTo(1);
  }

  @Test
  void aCommandThatStartsAfterTheSignalGivesUnknown() throws Exception {
    Files.writeString(directory.resolve("one.cnf"), "p cnf 1 1\n1 0\n");
    String late = "-D" + DyingPlatform.LATE + "=true";
    Run run =
        finish(java(late, "-cp", WITH_TESTS, DyingPlatform.class.getName(), "cube", "one.cnf"));
    assertThat(run.exitCode()).as(run.toString()).isZero();
    assertThat(run.out()).endsWith("c stopped: interrupted\ns UNKNOWN");
  }

  @Test
  void outOfMemoryIsOneLineWithTheRemedy() throws Exception {
    Run run = finish(java("-Xmx16m", "-jar", JAR, Formulas.dense(directory, 100_000)));
    run.assertFailedWith("out of memory", "JAVA_OPTS=-Xmx1g");
    assertThat(run.answerLines()).isEmpty();
  }

  @Test
  void generatesAFormulaLargerThanTheHeap() throws Exception {
    Process process = java("-Xmx16m", "-jar", JAR, "generate", "random", "--variables", 500_000);
    assertThat(process.inputReader(UTF_8).lines().count()).isEqualTo(2 + 2_135_000);
    assertThat(process.waitFor()).isZero();
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aSignalLeavesNoPartOfAGeneratedFile() throws Exception {
    Process process =
        java("-jar", JAR, "generate", "pigeonhole", "--holes", 600, "--output", "large.cnf");
    while (directory.toFile().list().length == 0 && process.isAlive()) {
      Thread.sleep(10);
    }
    process.toHandle().destroy();
    finish(process).assertFailedWith("large.cnf", "interrupted");
    assertThat(directory).isEmptyDirectory();
  }

  @Test
  void findsItsClassesAndServicesUnderAnyName() throws Exception {
    Path copy = Files.copy(JAR, directory.resolve("a 100% #1.jar"));
    Files.writeString(directory.resolve("f.cnf"), "p cnf 2 2\n1 0\n-1 -2 0\n");
    Process process = java("-jar", copy.getFileName(), "f.cnf", "--quiet", "--preset", "minisat");
    assertThat(finish(process)).isEqualTo(new Run(10, "s SATISFIABLE\nv 1 -2 0", ""));
  }

  /** A user's own version of a library may come before the jar on a class path, or after it. */
  @Test
  void everyLibraryIsRelocated() throws IOException {
    try (ZipFile jar = new ZipFile(JAR.toFile())) {
      assertThat(jar.stream().map(ZipEntry::getName).filter(name -> !name.endsWith("/")))
          .contains("org/keelsat/internal/picocli/CommandLine.class")
          .allMatch(
              name -> name.matches("(org/keelsat/|META-INF/(services/org\\.keelsat\\.|[A-Z])).*"));
    }
  }

  @Test
  void servesAsAProgramsClassPath() throws Exception {
    Files.writeString(
        directory.resolve("Use.java"),
        """
        import org.keelsat.*;
        class Use {
          public static void main(String[] args) {
            Solver solver = Solver.create(SolverConfig.builder().branching("vsids").build());
            System.out.println(solver.add(-1, 2000000000).solve(1).model().isTrue(2000000000));
          }
        }
        """);
    assertThat(finish(java("-cp", JAR, "Use.java"))).isEqualTo(new Run(0, "true", ""));
  }
}
