package org.keelsat;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.keelsat.logic.Formula;
import org.keelsat.logic.Opb;
import org.keelsat.logic.Sum;

/** In these texts a slash ends a line. */
class OpbReadTest {
  private static final Formula X1 = Formula.variable("x1");
  private static final Formula X2 = Formula.variable("x2");
  private static final List<Formula> PLAIN =
      List.of(Sum.of(1, X1).plus(-2, X2).atLeast(-1), Sum.of(3, X2.not()).exactly(3));

  private final List<String> warnings = new ArrayList<>();

  private Opb read(String text) throws IOException {
    return Opb.read(
        new ByteArrayInputStream(text.replace('/', '\n').getBytes(UTF_8)),
        "a.opb",
        warning -> warnings.add(warning.getMessage()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "* #variable= 2 #constraint= 2 #equal= 1/* why/+1 x1 -2 x2 >= -1 ;/+3 ~x2 = 3 ;/",
        "\uFEFF* first\r/\r/  1\tx1 -2 x2>=-1; * why\r3 ~x2 = +3;\r/\u001A",
        "+1*x1-2*x2 >= -1;3 * ~x2 == 3;;",
        "x1 - 2x2 \u2265 \u22121;/3\u00A0~x2 = 3;",
        "1 x1/* within/+ -2 x2/> -2/;/003 ~ x2 = 3 ;"
      })
  void readsEveryFormCleanly(String text) throws IOException {
    Opb problem = read(text);
    assertThat(problem.constraints()).isEqualTo(PLAIN);
    assertThat(problem.objective()).isEmpty();
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1 x1 -2 x2 >= -1/3 ~x2 = 3 | line 1, column 1: this constraint has no closing ;",
        "* #variable= 2 #constraint= 999999999/1 x1 -2 x2 >= -1;3 ~x2 = 3; | may be cut off",
        "*#variable=2 #constraint=1/1 x1 -2 x2 >= -1;3 ~x2 = 3; | may be out of date"
      })
  void readsPastAFaultWithAWarning(String text, String warning) throws IOException {
    assertThat(read(text).constraints()).isEqualTo(PLAIN);
    assertThat(warnings).singleElement().asString().contains(warning);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "'' | line 1, column 1: the file is empty",
        "1 x1 >= 1;/1.5 x1 >= 1; | line 2, column 1: numbers are whole and in plain digits",
        "1 x1 >= 1,000; | column 9: numbers are whole and in plain digits, not \"1,000\"",
        "1e6 x1 >= 1; | not \"1e6\"",
        "1 000 x1 >= 1; | column 3: expected a variable",
        "+1 -x1 >= 1; | column 4: expected a variable such as x1 or ~x1",
        "1 x1 >= 1;/+1 x1 +2 | found the end: the file may be cut off",
        "1 x1 => 1; | column 6: expected a term, or >=, <= or =",
        "1 x1 >= x2; | expected a number",
        "1 x1 >= 1 2 x2 >= 1; | column 11: expected the ; that ends the constraint",
        "min: 1 x1/1 x1 >= 1; | line 2, column 6: expected the ; that ends the min: of line 1",
        "min: 1 x1;/max: 1 x1; | line 2, column 1: a file has one of",
        "[2] 1 x1 >= 1; | needs the line \"soft: ;\"",
        "soft: ;/[-2] 1 x1 >= 1; | line 2, column 1: the weight is negative",
        "Roster/+1 x1 >= 1; | line 1, column 1: expected a term such as +2 x1, found a word",
        "c1: +1 x1 >= 1; | \"c1:\" is no name",
        "1 x1, 2 x2 >= 1; | \"x1,\" is no name",
        "# note/1 x1 >= 1; | a comment starts with *",
        "p cnf 1 1/1 0 | this is CNF or WCNF, not OPB",
        "1 x1 \u0001 >= 1; | binary file"
      })
  void refusesWithPlaceAndCause(String text, String message) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(DimacsException.class)
        .hasMessageContaining(message);
  }

  @Test
  void takesProductsLargeNumbersAndAnyNames() throws IOException {
    BigInteger large = BigInteger.TEN.pow(50);
    Opb problem = read("MAX : " + large + " x1 ~x2 -1 x10 +7;/1 lib-1.2 +2 cell[1,2] < 2;");
    Sum negated =
        Sum.of(large.negate(), X1.and(X2.not()))
            .plus(1, Formula.variable("x10"))
            .plus(-7, Formula.TRUE);
    assertThat(problem.objective().orElseThrow().atMost(0)).isEqualTo(negated.atMost(0));
    assertThat(problem.isMaximizing()).isTrue();
    assertThat(problem.variables()).containsExactly("x1", "x2", "x10", "lib-1.2", "cell[1,2]");
    assertThat(problem.constraints()).hasToString("[(lib-1.2 + 2*cell[1,2] <= 1)]");
    assertThatThrownBy(() -> read("9".repeat(10_001) + " x1 >= 1;")).hasMessageContaining("10000");
  }

  @Test
  void theCostOfWboMustStayBelowTheTop() throws IOException {
    Opb problem = read("* #variable= 2 #constraint= 2 #soft= 1/soft: 6 ;/[5] 1 x1 >= 1;1 x2 <= 0;");
    Sum cost = Sum.of(5, Sum.of(1, X1).atLeast(1).not());
    assertThat(problem.constraints()).containsExactly(Sum.of(1, X2).atMost(0), cost.atMost(5));
    assertThat(warnings).isEmpty();
  }

  @Test
  void readsAPackedFileInUtf16(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("problem");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      out.write("1 x1 -2 x2 >= -1;\r\n3 ~x2 = 3;\r\n".getBytes(UTF_16));
    }
    assertThat(Opb.read(file).constraints()).isEqualTo(PLAIN);
  }
}
