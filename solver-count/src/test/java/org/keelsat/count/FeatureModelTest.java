package org.keelsat.count;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.keelsat.Cnf;
import org.keelsat.Dimacs;
import org.keelsat.Literal;

class FeatureModelTest {
  private static final String FILE =
      """
      c 2018 was the year
      c 1 Größe
      c\t2   tow bar\s
      c 3$ _X1
      c 1 Größe
      p cnf 4 1
      1 -2 0
      """;

  private static FeatureModel read(byte[] bytes, Dimacs.WarningHandler warnings)
      throws IOException {
    return FeatureModel.read(new ByteArrayInputStream(bytes), "cars", warnings);
  }

  @ParameterizedTest
  @CsvSource({"UTF-8, false", "UTF-8, true", "UTF-16, true"})
  void namesAreReadHoweverTheFileWasSaved(String charset, boolean crlf) throws IOException {
    byte[] bytes = (crlf ? FILE.replace("\n", "\r\n") : FILE).getBytes(Charset.forName(charset));

    FeatureModel cars = read(bytes, Dimacs.WarningHandler.strict());

    assertThat(cars.formula()).isEqualTo(Cnf.builder().declareVariables(4).add(1, -2).build());
    assertThat(IntStream.of(1, -2, 3, 4, 2018).mapToObj(v -> cars.name(v).orElse("none")))
        .containsExactly("Größe", "tow bar", "_X1", "none", "none");
    assertThat(cars.literal("tow bar")).isEqualTo(Literal.of(2));
    assertThatThrownBy(() -> cars.literal("roof")).hasMessageContaining("\"roof\"");
  }

  @Test
  void theFirstOfTwoClashingLinesCounts() throws IOException {
    List<String> warnings = new ArrayList<>();
    byte[] bytes = "c 1 a\nc 1 b\nc 2 a\np cnf 2 0\n".getBytes(UTF_8);

    FeatureModel model = read(bytes, warning -> warnings.add(warning.getMessage()));

    assertThat(model.name(1)).contains("a");
    assertThat(model.name(2)).isEmpty();
    assertThat(warnings)
        .containsExactly(
            "cars: line 2, column 1: variable 1 has the name \"a\" already",
            "cars: line 3, column 1: \"a\" is the name of variable 1 already");
  }
}
