package org.keelsat;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class IcnfReaderTest {
  private static final String CLEAN = "p inccnf\n1 -2 0\n3 0\na -1 4 0\na 0\n0\na 2 0\n";

  private final List<String> warnings = new ArrayList<>();

  private IcnfReader open(InputStream in) throws IOException {
    return IcnfReader.of(in, "f", warning -> warnings.add(warning.getMessage()));
  }

  private IcnfReader open(String text) throws IOException {
    return open(new ByteArrayInputStream(text.replace('/', '\n').getBytes(UTF_8)));
  }

  private static List<Object> queries(IcnfReader reader) throws IOException {
    List<Object> parts = new ArrayList<>();
    while (reader.next()) {
      parts.add(reader.clauses());
      parts.add(Arrays.toString(reader.assumptions()));
    }
    return parts;
  }

  static Stream<String> cleanForms() {
    return Stream.of(
        CLEAN,
        CLEAN.strip(),
        CLEAN + "%\n0\n",
        "\uFEFFc a 1 0\r\n" + CLEAN.replace("\n", "\r\n") + "\u001A",
        CLEAN.replace("\n", "\r"),
        "P INCCNF c why\n1\n-2 0 +3 0 A\t-1\nc between\n4 0 a 0 0 a 2 0");
  }

  @ParameterizedTest
  @MethodSource("cleanForms")
  void givesEachQueryItsNewClauses(String text) throws IOException {
    IcnfReader reader = open(text);
    assertThat(reader.isIncremental()).isTrue();
    assertThatIllegalStateException().isThrownBy(reader::clauses);
    assertThat(queries(reader))
        .containsExactly(
            Cnf.builder().add(1, -2).add(3).build(),
            "[-1, 4]",
            Cnf.builder().build(),
            "[]",
            Cnf.builder().add(Clause.empty()).build(),
            "[2]");
    assertThat(reader.next()).isFalse();
    assertThatIllegalStateException().isThrownBy(reader::assumptions);
    assertThat(warnings).isEmpty();
  }

  @Test
  void plainCnfIsOneQueryWithoutAssumptions() throws IOException {
    IcnfReader reader = open("p cnf 3 1/1 2");
    assertThat(reader.isIncremental()).isFalse();
    assertThat(queries(reader))
        .containsExactly(Cnf.builder().declareVariables(3).add(1, 2).build(), "[]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          p inccnf/1 0/a 2          | line 3, column 1: the last query has no closing 0
          p inccnf/1 0/a 2 0/3 0/4  | line 4, column 1: no query follows
          p inccnf/1 0/a 2 0/0      | line 4, column 1: no query follows
          """)
  void warnsOfAFileThatMayBeCutOff(String text, String warning) throws IOException {
    assertThat(queries(open(text))).containsExactly(Cnf.builder().add(1).build(), "[2]");
    assertThat(warnings).singleElement().asString().contains(warning);
  }

  @Test
  void theClausesAfterTheLastQueryAreTheRemainder() throws IOException {
    IcnfReader reader = open("p inccnf/1 0/a 2 0/3 0/4 -5");
    assertThat(reader.next()).isTrue();
    assertThatIllegalStateException().isThrownBy(reader::remainder);
    assertThat(reader.next()).isFalse();
    assertThat(reader.remainder()).isEqualTo(Cnf.builder().add(3).add(4, -5).build());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          p inccnf 3 2/a 0         | line 1, column 10: "3" follows the header
          p inccnf/1 2/a 0         | line 2, column 1: this clause has no closing 0
          p inccnf/a 1/a 0         | line 2, column 1: this query has no closing 0
          p inccnf/a 1.5 0         | line 2, column 3: expected a literal
          p inccnf/a 4294967297 0  | line 2, column 3: "4294967297" is too large
          p inccnf/a -2147483648 0 | too large
          p inccnf/a 0/e 1 0       | QDIMACS
          p inccnf/p cnf 1 1       | one header
          p inccnf/%/a 0           | follows the %
          p cnf 1 1/1 0/a 1 0      | iCNF
          """)
  void refusesAFaultWithItsPlaceAndReadsNoFurther(String text, String fault) throws IOException {
    IcnfReader reader = open(text);
    assertThatThrownBy(() -> queries(reader))
        .isInstanceOf(DimacsException.class)
        .hasMessageContaining(fault);
    assertThat(reader.next()).isFalse();
  }

  @Test
  @Timeout(30)
  void waitsForNothingBeyondAQuerysLine() throws IOException {
    try (PipedOutputStream writer = new PipedOutputStream();
        InputStream in = new PipedInputStream(writer)) {
      writer.write("p inccnf\n".getBytes(UTF_8));
      IcnfReader reader = open(in);
      for (int query = 1; query <= 3; query++) {
        writer.write(("1 2 0\na " + query + " 0\n").getBytes(UTF_8));
        assertThat(reader.next()).isTrue();
        assertThat(reader.assumptions()).containsExactly(query);
      }
    }
  }
}
