package org.keelsat.lab.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SavedOutputTest {
  /** A slash stands for a line end. */
  private static SavedOutput read(String text) throws IOException {
    return SavedOutput.read(
        new ByteArrayInputStream(text.replace('/', '\n').getBytes(UTF_8)), "out");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          o 7/s OPTIMUM FOUND/v 10/v 01   | 1 -2 -3 4
          o 7/v 1 0 0 1                   | 1 -2 -3 4
          o 7/v 0 11/c between/v/v 0      | -1 2 3 -4
          v 1/v 001/s OPTIMUM FOUND       | 1 -2 -3 4
          o 7/v 1 10 -2 11 0              | 1 -2 10 11
          s SATISFIABLE/v 1 10 11 0       | 1 10 11
          s SATISFIABLE/v 1 -2 0c 3 4/    | 1 -2
          """)
  void tellsBitsFromLiterals(String text, String literals) throws IOException {
    SavedOutput output = read(text);
    assertThat(output.flaw()).isEmpty();
    assertThat(
            IntStream.rangeClosed(1, 2000)
                .flatMap(variable -> IntStream.of(variable, -variable))
                .filter(output::has)
                .mapToObj(Integer::toString))
        .containsExactly(literals.split(" "));
  }

  @Test
  void joinsBitsThatArePartedAnywhere() throws IOException {
    Random random = new Random(1);
    String[] gaps = {" ", "\t", "/v ", "\r/v  "};
    for (int wordLength : new int[] {1, 3, 24, 80}) {
      boolean[] values = new boolean[500];
      StringBuilder text = new StringBuilder("o 1/s SATISFIABLE/v ");
      for (int i = 0; i < values.length; i++) {
        values[i] = random.nextBoolean();
        text.append(values[i] ? '1' : '0');
        text.append(random.nextInt(wordLength) == 0 ? gaps[random.nextInt(gaps.length)] : "");
      }
      SavedOutput output = read(text.toString());
      for (int i = 0; i < values.length; i++) {
        assertThat(output.has(i + 1)).isEqualTo(values[i]);
        assertThat(output.has(-i - 1)).isEqualTo(!values[i]);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"s SATISFIABLE/v 1 0 1", "o 7/v 1 0 1 2"})
  void namesThePlaceWhereLiteralsWentWrong(String text) {
    assertThatIOException()
        .isThrownBy(() -> read(text))
        .withMessage("out: line 2, column 7: values follow the 0 that ends the model");
  }
}
