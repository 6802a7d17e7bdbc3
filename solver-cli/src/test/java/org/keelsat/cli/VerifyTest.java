package org.keelsat.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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

  /** A slash ends a line. The optimum of each is 4, with only variable 2 true. */
  @ParameterizedTest
  @CsvSource({
    "a.txt, c new/4 1 0/7 2 0/h -1 -2 0/",
    "a.txt, c old/P WCNF 2 3 99/99 -1 -2 0/4 1 0/7 2 0/",
    "a.wcnf.gz, 50 -1 -2 0/4 1 0/7 2 0/"
  })
  void checksTheCostThatAMaxSatSolverClaims(String name, String text) throws IOException {
    byte[] packed = Formulas.packed(text.replace("/", "\r\n").getBytes(UTF_16), "gzip");
    Path instance = Files.write(directory.resolve(name), packed);
    Run own = Run.withInput(Run.of("maxsat", instance).out(), "verify", instance, "--model=-");
    assertThat(own.exitCode()).as(own.err()).isZero();
    assertThat(own.out()).contains("costs 4, as claimed").endsWith("s VERIFIED\n");
    Run boast = Run.withInput("o 4\ns OPTIMUM FOUND\nv 10\n", "verify", instance, "--model=-");
    boast.assertFailedWith("costs 7, but the output claims 4");
    assertThat(boast.answerLines()).containsExactly("s NOT VERIFIED");
  }

  @Test
  void aWeightedFormulaHasHardClausesButNoProofOrAssumptions() throws IOException {
    Path instance = Files.writeString(directory.resolve("a"), "h -1 -2 0\n4 1 0\n");
    Run.withInput("o 0\nv 11\n", "verify", instance, "--model=-")
        .assertFailedWith("hard clause 1 (-1 -2)");
    Run.withInput("0\n", "verify", instance, "--proof=-").assertFailedWith("--proof", "WCNF");
    Run.withInput("", "verify", instance, "--model=-", "--assume=1")
        .assertFailedWith("--assume", "WCNF");
  }

  @Test
  void aFormulaWithoutWeightsKeepsAllItsClausesHard() throws IOException {
    for (String header : List.of("", "c h is for hard\np cnf 2 2\n")) {
      Path formula = Files.writeString(directory.resolve("a"), header + "1 2 0\n2 0\n");
      Run run = Run.withInput("o 1\nv 10\n", "verify", formula, "--model=-");
      assertThat(run.exitCode()).isEqualTo(1);
      assertThat(run.err()).contains(": clause 2 (2) has no true literal");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"v 101", "v 1/v 01", "v 1 0 1", "v 10/c between/v 1"})
  void joinsTheBitsOfAMaxSatAnswer(String values) throws IOException {
    Path formula = Files.writeString(directory.resolve("a.cnf"), Formulas.ONE_MODEL);
    Path instance = Files.writeString(directory.resolve("a.wcnf"), "h 1 0\nh 3 0\n6 2 0\n");
    String output = "o 6\ns OPTIMUM FOUND\n" + values.replace('/', '\n');
    for (Path file : List.of(formula, instance)) {
      assertThat(Run.withInput(output, "verify", file, "--model=-").answerLines())
          .containsExactly("s VERIFIED");
      assertThat(
              Run.withInput(output.replace("v 1", "v 0"), "verify", file, "--model=-")
                  .answerLines())
          .containsExactly("s NOT VERIFIED");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"lrat", "binary-lrat"})
  void lratCountsTheAssumptionsAsClausesAndGivesACore(String format) throws IOException {
    Path formula =
        Files.writeString(directory.resolve("a.cnf"), "7 8 0\n-3 1 2 0\n1 -2 0\n-1 2 0\n-1 -2 0\n");
    Path proof = directory.resolve("proof");
    Path core = directory.resolve("core.cnf");
    assertThat(Run.of(formula, "--proof", proof, "--proof-format", format).exitCode())
        .isEqualTo(10);
    assertThat(proof).doesNotExist();
    assertThat(Run.of(formula, "--assume=3", "--proof", proof, "--proof-format", format).exitCode())
        .isEqualTo(20);
    assertThat(
            Run.of("verify", formula, "--assume=-3", "--proof", proof, "--core", core).exitCode())
        .isEqualTo(1);
    assertThat(core).doesNotExist();
    assertThat(Run.of("verify", formula, "--assume=3", "--proof", proof, "--core", core).out())
        .contains("LRAT")
        .endsWith("s VERIFIED\n");
    assertThat(core).hasContent("p cnf 8 5\n-3 1 2 0\n1 -2 0\n-1 2 0\n-1 -2 0\n3 0\n");
    Run.of("verify", formula, "--proof", proof, "--core", proof).assertFailedWith("overwrite");
    Run.of("verify", formula, "--model", proof, "--core", core).assertFailedWith("needs --proof");
  }
}
