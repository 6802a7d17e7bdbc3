package org.keelsat.lab.verify;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.OptionalLong;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.keelsat.local.Wcnf;

/** The check of a MaxSAT solver's output. A slash stands for a line end. */
class CostCheckTest {
  private static final Wcnf INSTANCE =
      Wcnf.builder().addHard(1, 2).addSoft(3, -1).addSoft(5, -2, 3).addSoft(0, 9).build();

  private static Verdict check(Wcnf instance, String output) throws IOException {
    byte[] bytes = output.replace("/", "\r\n").getBytes(UTF_8);
    return ModelChecker.check(instance, new ByteArrayInputStream(bytes), "out");
  }

  @Test
  void acceptsExactlyTheCostThatTheOptimiserCounts() throws IOException {
    Random random = new Random(1);
    Wcnf.Builder builder = Wcnf.builder().addHard(1, -2).addHard(3, 4, -5);
    for (int clause = 0; clause < 12; clause++) {
      int[] literals = random.ints(-5, 6).filter(l -> l != 0).limit(clause % 3).toArray();
      builder.addSoft(random.nextLong(Long.MAX_VALUE / 16), literals);
    }
    Wcnf instance = builder.build();
    for (int model = 0; model < 32; model++) {
      String bits = Integer.toBinaryString(32 + model).substring(1);
      OptionalLong cost = instance.cost(l -> (bits.charAt(Math.abs(l) - 1) == '1') == (l > 0));
      for (int error = -1; error <= 1; error++) {
        String output = "o " + (cost.orElse(1) + error) + "/s SATISFIABLE/v " + bits;
        assertThat(check(instance, output).isAccepted())
            .as(output)
            .isEqualTo(cost.isPresent() && error == 0);
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          o 8/ O 3 c best/s OPTIMUM FOUND/v 100 | true  | costs 3, as claimed
          s SATISFIABLE/v 1 -2 0/o 3            | true  | costs 3, as claimed
          s SATISFIABLE/v 1 2 -3 0              | true  | costs 8; optimality
          o 3/o 8/v 100                         | false | costs 3, but the output claims 8
          o 18446744073709551619/v 100          | false | claims 18446744073709551619
          o 0/v 000                             | false | hard clause 1 (1 2) has no true literal
          o 8/v 11                              | false | soft clause 2 (-2 3) has a variable without
          s UNSATISFIABLE                       | false | no model
          """)
  void explainsItsVerdict(String output, boolean accepted, String explanation) throws IOException {
    Verdict verdict = check(INSTANCE, output);
    assertThat(verdict.explanation()).contains(explanation);
    assertThat(verdict.isAccepted()).isEqualTo(accepted);
  }

  @ParameterizedTest
  @CsvSource({"o 3.5", "o -3", "o", "o 3 4"})
  void refusesACostThatIsNoWholeNumber(String line) {
    assertThatIOException()
        .isThrownBy(() -> check(INSTANCE, "c first/" + line + "/v 100"))
        .withMessageStartingWith("out: line 2");
  }
}
