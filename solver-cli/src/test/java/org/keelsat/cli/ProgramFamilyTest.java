package org.keelsat.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProgramFamilyTest {
  private static final Path SAMPLES = Path.of("..", "examples", "programs");

  @TempDir Path folder;

  private static String solve(Object... generate) {
    return Run.withInput(Run.of(generate).out(), "-", "--strict").out();
  }

  @ParameterizedTest
  @CsvSource({"abs.prog, 32, negative, x = -2147483648", "gcd.prog, 8, slow, a = 55;b = 34"})
  void readsBackTheOnlyInputsThatReachAPoint(String name, int bits, String point, String inputs) {
    Path file = SAMPLES.resolve(name);
    String answer = solve("generate", "program", file, "--bits", bits, "--reach", point);

    Run run =
        Run.withInput(
            answer, "generate", "program", file, "--bits", bits, "--reach", point, "--model", "-");

    assertThat(run).isEqualTo(new Run(0, inputs.replace(';', '\n') + "\n", ""));
  }

  @Test
  void modelsCountTheInputs() {
    String formula = Run.of("generate", "program", SAMPLES.resolve("path.prog"), "--bits", 4).out();

    assertThat(Run.withInput(formula, "models", "-", "--count").out()).contains("s EXACTLY 3\n");
  }

  @Test
  void refusesAnAnswerThatIsNotThisFormulas() {
    Path file = SAMPLES.resolve("abs.prog");
    String narrow = solve("generate", "program", file, "--bits", 4, "--reach", "negative");

    Run.withInput(narrow, "generate", "program", file, "--reach", "negative", "--model", "-")
        .assertFailedWith("standard input", "no model of this program");
    Run.withInput("s UNSATISFIABLE\n", "generate", "program", file, "--model", "-")
        .assertFailedWith("its answer is UNSATISFIABLE");
  }

  @Test
  void namesThePlaceOfAFault() {
    Run.withInput("input x\ny = x * 2\n", "generate", "program", "-")
        .assertFailedWith("standard input: line 2, column 7", "\"*\"");
    Run.of("generate", "program", SAMPLES.resolve("abs.prog"), "--reach", "nowhere")
        .assertFailedWith("no point \"nowhere\"", "negative");
    Run.of("generate", "program", "-", "--model", "-").assertFailedWith("only once");
  }

  @Test
  void neverOverwritesTheProgram() throws IOException {
    Path file = Files.writeString(folder.resolve("a.prog"), "input x\n");

    Run.of("generate", "program", file, "--output", folder.resolve("./a.prog"))
        .assertFailedWith("would overwrite");

    assertThat(file).hasContent("input x\n");
  }
}
