package org.keelsat.lab.verify;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.keelsat.Cnf;

class ModelCheckerTest {
  private static final Cnf FORMULA =
      Cnf.builder().add(1, 2).add(-2).add(-1, 2_000_000_000).add(5, -5).build();

  /** A slash stands for a line end. */
  private static Verdict check(String output) throws IOException {
    byte[] bytes = output.replace("/", "\r\n").getBytes(UTF_8);
    return ModelChecker.check(FORMULA, new ByteArrayInputStream(bytes), "out");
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
        "+1\t-2 2000000000"
      })
  void acceptsSavedOutput(String output) throws IOException {
    assertThat(check(output)).hasToString("accepted: the model satisfies all 4 clauses");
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
          s MAYBE                      | an s line must say
          """)
  void refusesWhatIsNoOutput(String output, String cause) {
    assertThatIOException().isThrownBy(() -> check(output)).withMessageContaining(cause);
  }
}
