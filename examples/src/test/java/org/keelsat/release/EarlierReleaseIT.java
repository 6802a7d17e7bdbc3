package org.keelsat.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What release 0.1.0 promised and showed, from copies of its files that nobody edits. */
class EarlierReleaseIT {
  private static final Path RELEASE = Path.of("src/test/resources/release-0.1.0");

  @TempDir private static Path classes;
  private static String classPath;

  @BeforeAll
  static void compileItsExamples() throws IOException {
    Stream<Path> jars =
        Stream.of("solver-api", "solver-heuristics", "solver-core").map(Checkout::jar);
    classPath =
        Stream.concat(Stream.of(classes, RELEASE), jars)
            .map(Path::toString)
            .collect(Collectors.joining(File.pathSeparator));
    List<String> options = new ArrayList<>(List.of("-proc:none", "-d", classes.toString()));
    options.addAll(List.of("-cp", System.getProperty("java.class.path")));
    try (Stream<Path> sources = Files.list(RELEASE.resolve("examples"))) {
      sources.forEach(source -> options.add(source.toString()));
    }
    String[] arguments = options.toArray(String[]::new);
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments)).isZero();
  }

  /** Other tests hold today's lists against the jars and the command. */
  @ParameterizedTest
  @ValueSource(strings = {"public-api.txt", "public-names.txt"})
  void noLineOfItsListsIsMissing(String list) throws IOException {
    assertThat(Files.readAllLines(Checkout.ROOT.resolve("docs").resolve(list)))
        .containsAll(Files.readAllLines(RELEASE.resolve(list)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Sudoku | 534678912",
        "Configurator | forced: [!steel, carbon, motor, battery, !rack]",
        "Resolver | install: [web-1, json-1]",
        "ModelChecker | look while entering: safe for 12 steps",
        "OwnHeuristic | UNSATISFIABLE"
      })
  void itsExamplesPrintWhatTheyDid(String example, String line) throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Path output = classes.resolve(example + ".txt");
    Process process =
        new ProcessBuilder(java, "-cp", classPath, "org.keelsat.examples." + example)
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start();
    int exitCode = process.waitFor();
    assertThat(output).content().contains(line);
    assertThat(exitCode).isZero();
  }
}
