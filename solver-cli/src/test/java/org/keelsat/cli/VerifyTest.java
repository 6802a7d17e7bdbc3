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

  @Test
  void holdsAModelAgainstTheAssumptionsToo() throws IOException {
    Path formula = Files.writeString(directory.resolve("a.cnf"), "p cnf 2 1\n1 2 0\n");
    String output = Run.of(formula, "--assume", "-1,5").out();
    assertThat(Run.withInput(output, "verify", formula, "--model=-", "--assume=-1 5").exitCode())
        .isZero();
    Run.withInput(output, "verify", formula, "--model=-", "--assume=5,1")
        .assertFailedWith("clause 3 (1)", "assumptions count as clauses, from number 2");
    Run.withInput(Run.of(formula, "--assume", "-1,-2").out(), "verify", formula, "--model=-")
        .assertFailedWith("no model");
  }

  @Test
  void aProofUnderAssumptionsNeedsTheFailedOnes() throws IOException {
    Path formula = Formulas.dense(directory, 120);
    String switchedOff = Files.readString(formula).replace(" 0\n", " -121 0\n");
    Files.writeString(formula, switchedOff.replace("p cnf 120", "p cnf 121"));
    Path proof = directory.resolve("proof");
    Run run = Run.of(formula, "--assume", "200,121", "--proof", proof);
    assertThat(run.answerLines()).containsExactly("s UNSATISFIABLE", "f 121 0");
    assertThat(Run.of("verify", formula, "--proof", proof, "--assume", "121 0").exitCode())
        .isZero();
    assertThat(Run.of("verify", formula, "--proof", proof, "--assume", "200").answerLines())
        .containsExactly("s NOT VERIFIED");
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
