package org.keelsat.lab.verify;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.keelsat.Cnf;

class ModelCheckerTest {
  private static final Cnf FORMULA =
      Cnf.builder().add(1, 2).add(-2).add(-1, 2_000_000_000).add(5, -5).build();

  private static Verdict check(String output) throws IOException {
    return check(FORMULA, output);
  }

  /** A slash stands for a line end. */
  private static Verdict check(Cnf formula, String output) throws IOException {
    byte[] bytes = output.replace("/", "\r\n").getBytes(UTF_8);
    return ModelChecker.check(formula, new ByteArrayInputStream(bytes), "out");
  }

  @Test
  void checksAModel() {
    assertThat(ModelChecker.check(FORMULA, l -> (Math.abs(l) == 2) == (l < 0)).isAccepted())
        .isTrue();
    assertThat(ModelChecker.check(FORMULA, l -> l > 0))
        .hasToString("rejected: clause 2 (-2) has no true literal");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "c hello/s SATISFIABLE/v 1 -2/c between/v 5 2000000000/v 0/c bye",
        "\uFEFFv 1 1 -2 2000000000 0/S satisfiable",
        "SAT/1 -2 2000000000 0/",
        "o 3/o 0/s OPTIMUM FOUND/v 1 -2/v 2000000000",
        "+1\t-2 2000000000"
      })
  void acceptsSavedOutput(String output) throws IOException {
    assertThat(check(output)).hasToString("accepted: the model satisfies all 4 clauses");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 23, 24, 25, 70_000})
  void readsTheStringOfBitsOfAMaxSatSolver(int variables) throws IOException {
    Random random = new Random(variables);
    StringBuilder bits = new StringBuilder();
    Cnf.Builder units = Cnf.builder();
    for (int variable = 1; variable <= variables; variable++) {
      boolean value = random.nextBoolean();
      bits.append(value ? '1' : '0');
      units.add(value ? variable : -variable);
    }
    Cnf formula = units.build();
    assertThat(check(formula, "o 1/o 0/s SATISFIABLE/v " + bits + "/c bye").isAccepted()).isTrue();
    bits.setCharAt(variables - 1, (char) (bits.charAt(variables - 1) ^ 1));
    assertThat(check(formula, "s OPTIMUM FOUND/v " + bits).toString())
        .startsWith("rejected: clause " + variables + " ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          v 1 -2 -2000000000 0            | clause 3 (-1 2000000000)
          v 1 2000000000 0                | clause 2 (-2)
          v 1 2 2000000000/v -2 0         | line 2 gives variable 2 its other value
          s UNKNOWN/v 1 -2 2000000000 0   | its answer is UNKNOWN
          s UNSATISFIABLE                 | its answer is UNSATISFIABLE
          s INDETERMINATE                 | its answer is INDETERMINATE
          s SATISFIABLE/v 10 0            | clause 1 (1 2)
          s SATISFIABLE                   | no v lines
          """)
  void rejectsWithTheCause(String output, String cause) throws IOException {
    assertThat(check(output).toString()).startsWith("rejected").contains(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          s SATISFIABLE/v 1 two 0      | out: line 2, column 5: expected a literal
          v 4294967297 0               | too large
          v 1 0/v -2 0                 | values follow the 0
          s SATISFIABLE/s SATISFIABLE  | second answer
          WARNING: for repeatability   | found "WARNING:"; of MiniSat, give the result file
          o 0/v 10/v 0x                | line 3, column 3: expected a literal
          o 0/v 1010101010101010101010102 | only 0 and 1
          s MAYBE                      | an s line must say
          """)
  void refusesWhatIsNoOutput(String output, String cause) {
    assertThatIOException().isThrownBy(() -> check(output)).withMessageContaining(cause);
  }
}
