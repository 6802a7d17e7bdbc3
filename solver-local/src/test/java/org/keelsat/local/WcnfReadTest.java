package org.keelsat.local;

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
import org.keelsat.Cnf;
import org.keelsat.Dimacs;
import org.keelsat.DimacsException;

/** In these texts a slash ends a line. */
class WcnfReadTest {
  private static final Wcnf WISHES =
      Wcnf.builder().addHard(-1, -2).addSoft(5, 1).addSoft(3, 2, 3).build();

  private final List<String> warnings = new ArrayList<>();

  private Wcnf read(String name, String text) throws IOException {
    return Wcnf.read(
        new ByteArrayInputStream(text.replace('/', '\n').getBytes(UTF_8)),
        name,
        warning -> warnings.add(warning.getMessage()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "h -1 -2 0/5 1 0/3 2 3 0/",
        "\uFEFFc first\r/5\t+1 0 c why\r/H -1 -2 0 3 2 3 0\r/\u001A",
        "p wcnf 3 3 9/9 -1 -2 0/5 1 0/3 2 3 0",
        "P WCNF 3 3 6/ 7000 -1/-2 0/5 1 0/3 2 3 0/%/0/",
        "p wcnf 3 3/h -1 -2 0/5 1 0/3 2 3 0",
        "p wcnf 3 3 9223372036854775807/9223372036854775807 -1 -2 0/5 1 0/3 2 3 0",
        "p wcnf 3 3 18446744073709551615/18446744073709551615 -1 -2 0/5 1 0/3 2 3 0",
        "p wcnf 3 3 9/18446744073709551615 -1 -2 0/5 1 0/3 2 3 0"
      })
  void readsEveryFormCleanly(String text) throws IOException {
    assertThat(read("a.wcnf", text)).isEqualTo(WISHES);
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "h -1 -2 0/5 1 0/3 2 3 | line 3, column 1: the last clause has no closing 0",
        "h -1 -2 0/5 1 0/3 2 3 0/0 | line 4, column 1: a stray 0",
        "h -1 -2 0/5 1 0/3 2 3 0/h | line 4, column 1: the last clause has only a weight",
        "h -1 -2 0/5 1 0/3 2/3 0 | line 3, column 1: this clause goes on",
        "p wcnf 3 2000000000 9/9 -1 -2 0/5 1 0/3 2 3 0 | line 1, column 1: the header promises",
        "p wcnf 2 3 9/9 -1 -2 0/5 1 0/3 2 3 0 | line 4, column 5: variable 3 is beyond"
      })
  void readsPastAFaultUnlessStrict(String text, String warning) throws IOException {
    assertThat(read("a.wcnf", text)).isEqualTo(WISHES);
    assertThat(warnings).singleElement().asString().contains(warning);
    byte[] bytes = text.replace('/', '\n').getBytes(UTF_8);
    assertThatThrownBy(
            () -> Wcnf.read(new ByteArrayInputStream(bytes), "a", Dimacs.WarningHandler.strict()))
        .hasMessageContaining(warning);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "'' | line 1, column 1: the file is empty",
        "1 1 0/-3 2 0 | line 2, column 1: the weight -3 is negative",
        "1.5 1 0 | line 1, column 1: weights are whole numbers",
        "h 1 0/.5 1 0 | line 2, column 1: weights are whole numbers",
        "p wcnf 1 2/1 1 0 1e6 -1 0 | line 2, column 7: weights are whole numbers",
        "h 1 0/1,000 1 0 | in plain digits, not \"1,000\"",
        "p wcnf 1 1 9.5/1 1 0 | line 1, column 12: top must be above 0, a whole number",
        "h 1 0/note | line 2, column 1: expected a weight or h, found \"note\"; a comment",
        "1000000000000000000000000000000000000000000.5 1 0 | column 1: a weight is a whole number",
        "p wcnf 1 1 0/1 1 0 | line 1, column 12: top must be above 0",
        "p wcnf 1 1 5 5/1 1 0 | line 1, column 14: \"5\" follows the header",
        "p wcnf 1/1 1 0 | the header lacks the number of clauses",
        "h 4294967297 0 | line 1, column 3: \"4294967297\" is too large",
        "h 1/h 2 0 | line 1, column 1: this clause has no closing 0 before the next in line 2",
        "h 1 x 0 | line 1, column 5: expected a literal",
        "p cnf 1 1/h 1 0 | line 2, column 1: expected a literal, found \"h\": this is WCNF",
        "p inccnf/1 0 | this is iCNF",
        "h 1 0/p wcnf 1 1 | a file has one header"
      })
  void refusesWithPlaceAndCause(String text, String message) {
    assertThatThrownBy(() -> read("a.wcnf", text))
        .isInstanceOf(DimacsException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aWeightMayHaveTenThousandDigits() throws IOException {
    Wcnf.Builder expected = Wcnf.builder().addHard(2);
    String top = "1" + "0".repeat(9_999);
    StringBuilder text = new StringBuilder("p wcnf 2 77 " + top + "/" + top + " 2 0");
    for (int digits = 18; digits < 10_000; digits += digits < 45 ? 1 : 204) {
      expected.addSoft(new BigInteger("9".repeat(digits)), 1);
      text.append('/').append("9".repeat(digits)).append(" 1 0");
    }
    assertThat(read("a", text.toString())).isEqualTo(expected.build());
    assertThat(warnings).isEmpty();
    assertThatThrownBy(() -> read("a", top + "0 1 0")).hasMessageContaining("10000 digits");
  }

  @Test
  void keepsEmptyClausesAndTheWeightZero() throws IOException {
    Wcnf.Builder expected = Wcnf.builder().addHard(new int[0]);
    expected.addSoft(4, new int[0]).addSoft(0, new int[0]).addSoft(0, 1);
    assertThat(read("a", "h 0/4 0/0 0/0 1 0")).isEqualTo(expected.build());
    assertThat(warnings).isEmpty();
    assertThat(read("a", "c nothing/")).isEqualTo(Wcnf.builder().build());
    assertThat(warnings).hasSize(1);
  }

  @Test
  void cnfIsAllSoftAndWithoutAHeaderIsKnownByName() throws IOException {
    Wcnf soft = Wcnf.allSoft(Cnf.builder().add(2, 1).build());
    assertThat(read("a.wcnf", "p cnf 2 1/2 1 0")).isEqualTo(soft);
    assertThat(read("a", "2 1 0")).isEqualTo(Wcnf.builder().addSoft(2, 1).build());
    assertThat(read("a.cnf", "h -1 -2 0/5 1 0/3 2 3 0")).isEqualTo(WISHES);
    assertThat(warnings).isEmpty();
    assertThat(read("A.CNF.gz", "2 1 0")).isEqualTo(soft);
    assertThat(warnings).singleElement().asString().contains("read as CNF");
  }

  @Test
  void readsAPackedFileInUtf16(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("wishes");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      out.write("h -1 -2 0\r\n5 1 0\r\n3 2 3 0\r\n".getBytes(UTF_16));
    }
    assertThat(Wcnf.read(file)).isEqualTo(WISHES);
  }
}
