package org.keelsat.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VerifyTest {
  @TempDir Path directory;

  @Test
  void acceptsTheSolversModelAndNoOther() {
    String example = "../examples/cnf/petersen-3-colours.cnf";
    Run right = Run.withInput(Run.of(example, "--strict").out(), "verify", example, "--model", "-");
    assertThat(right.exitCode()).isEqualTo(0);
    assertThat(right.answerLines()).containsExactly("s VERIFIED");
    Run wrong = Run.withInput("v 1 2 3 0", "verify", example, "--model", "-");
    wrong.assertFailedWith("clause 2 (-1 -2)");
    assertThat(wrong.answerLines()).containsExactly("s NOT VERIFIED");
  }

  @ParameterizedTest
  @ValueSource(strings = {"text", "binary"})
  void acceptsTheSolversProofForItsFormulaOnly(String format) throws IOException {
    Path formula = Formulas.dense(directory, 120);
    Path proof = directory.resolve("proof");
    assertThat(Run.of(formula, "--proof", proof, "--proof-format", format).exitCode())
        .isEqualTo(20);
    byte[] bytes = Files.readAllBytes(proof);
    assertThat(bytes[bytes.length - 1]).isEqualTo((byte) (format.equals("text") ? '\n' : 0));
    assertThat(Run.of("verify", formula, "--proof", proof).exitCode()).isEqualTo(0);
    Run.withInput(Formulas.ONE_MODEL, "verify", "-", "--proof", proof).assertFailedWith("step ");
  }
}
