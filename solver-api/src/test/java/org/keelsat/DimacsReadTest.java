package org.keelsat;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.keelsat.internal.io.CommentListener;

class DimacsReadTest {
  private static final String CLEAN = "p cnf 3 2\n1 -2 0\n3 0\n";
  private static final Cnf FORMULA = Cnf.builder().declareVariables(3).add(1, -2).add(3).build();

  private static InputStream bytes(String text) {
    return new ByteArrayInputStream(text.getBytes(ISO_8859_1));
  }

  private static Cnf strictly(InputStream in) throws IOException {
    return Dimacs.read(in, "f.cnf", Dimacs.WarningHandler.strict());
  }

  /** Hands out few bytes at a time and claims that none are available, as a pipe may. */
  private static InputStream trickle(byte[] bytes, int most) {
    return new FilterInputStream(new ByteArrayInputStream(bytes)) {
      @Override
      public int read(byte[] target, int offset, int length) throws IOException {
        return super.read(target, offset, Math.min(length, most));
      }

      @Override
      public int available() {
        return 0;
      }
    };
  }

  private static String gzip(String text) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
      out.write(text.getBytes(ISO_8859_1));
    }
    return packed.toString(ISO_8859_1);
  }

  static Stream<String> cleanForms() throws IOException {
    return Stream.of(
        CLEAN,
        CLEAN + "%\n0\n\n",
        CLEAN + "%",
        CLEAN + "\u001A",
        CLEAN.replace("\n", "\r\n"),
        "c old Mac\r" + CLEAN.replace("\n", "\r"),
        "\u00EF\u00BB\u00BF" + CLEAN,
        "C shouted\nP CNF 3 2\n1 -2 0 +3 0",
        "\n \tp\tcnf  3 2 \n\n  1\n-2\n0\n003\t0\n",
        "comment\nc\np cnf 3 2 c why\n1 c \0\u00FF\u001A 7 0\n-2 0 c\n c 0\n3 0\nc end",
        "p cnf 3 2\n1 -2 0c first 7 0\n3 0C",
        "p cnf 3 2\r\n1 -2 0comment\r\n3 0\tclause two\r\n",
        "p cnf 3 2c why\n1c one\n-2 0 c7\n3 00c\n",
        gzip(CLEAN),
        gzip("p cnf 3 2\n1 -2 0\n") + gzip("3 0\n"));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("cleanForms")
  void readsAsClean(String text) throws IOException {
    assertThat(strictly(bytes(text))).isEqualTo(FORMULA);
    assertThat(strictly(trickle(text.getBytes(ISO_8859_1), 1))).isEqualTo(FORMULA);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void readsWideEncodings(String name) throws IOException {
    // The second byte of U+010A is a line feed, to a reader that does not decode.
    String text = "c a \u010A 1 0\r\n" + CLEAN;
    Charset charset = Charset.forName(name);
    assertThat(strictly(trickle(("\uFEFF" + text).getBytes(charset), 3))).isEqualTo(FORMULA);
    if (name.startsWith("UTF-16")) {
      assertThat(strictly(trickle(text.getBytes(charset), 3))).isEqualTo(FORMULA);
    }
  }

  @Test
  void skipsAMegabyteOfComment() throws IOException {
    assertThat(strictly(bytes("c " + "1 \u0080".repeat(400_000) + "\n" + CLEAN)))
        .isEqualTo(FORMULA);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 7, Integer.MAX_VALUE})
  void aListenerSeesEachCommentLineWhole(int chunk) throws IOException {
    record Comments(List<String> seen) implements Dimacs.WarningHandler, CommentListener {
      @Override
      public void warn(DimacsException warning) throws DimacsException {
        throw warning;
      }

      @Override
      public void comment(long line, long column, String text) {
        seen.add(line + ":" + column + ":" + text);
      }
    }
    String wide = "c ind" + " 12345".repeat(30_000) + " 0";
    String text = "c \u00E9\r\np cnf 3 2\n  " + wide + "\r1 -2 0 c within\nC\n3 0\nc last";
    Comments comments = new Comments(new ArrayList<>());
    assertThat(Dimacs.read(trickle(text.getBytes(UTF_8), chunk), "f", comments)).isEqualTo(FORMULA);
    assertThat(comments.seen())
        .containsExactly("1:1:c \u00E9", "3:3:" + wide, "5:1:C", "7:1:c last");
  }

  @Test
  void readsDegenerateFormulas() throws IOException {
    assertThat(strictly(bytes("p cnf 0 0"))).isEqualTo(Cnf.builder().build());
    assertThat(strictly(bytes("p cnf 1 2\n1 0\n0\n")).clause(1)).isEqualTo(Clause.empty());
    assertThat(strictly(bytes("p cnf 2147483647 1\n-2147483647 0")).literal(0, 0))
        .isEqualTo(-Integer.MAX_VALUE);
  }

  static Stream<Arguments> warnedForms() {
    return Stream.of(
        arguments("c none\n1 -2 0\n3 0\n", 2, 2, "header \"p cnf VARIABLES CLAUSES\" is missing"),
        arguments("1 0\n0\n", 2, 1, "is missing"),
        arguments("p cnf 3 1\n1 -2 0\n3 0\n", 2, 1, "promises 1 clauses, but there are 2"),
        arguments("p cnf 3 1\n1 0\n0\n3 0\n", 3, 1, "but there are 3"),
        arguments("c\np cnf 3 2000000000\n1 -2 0\n", 1, 2, "cut off"),
        arguments("p cnf 3 3\n1 0\n-2\n3 0\n", 2, 1, "line 3 may be missing its closing 0"),
        arguments("p cnf 1 2\n1 0\n-2 3 0\n", 2, 3, "variable 2 is beyond"),
        arguments("p cnf 3 2\n1 -2 0\n3", 2, 3, "no closing 0"),
        arguments("p cnf 3 2\n1 -2 0\n3\n%\n0\n", 2, 3, "no closing 0"),
        arguments(CLEAN + "0\nc bye\n", 2, 4, "stray 0"));
  }

  @ParameterizedTest(name = "{3}")
  @MethodSource("warnedForms")
  void warnsOrRefusesIfStrict(String text, int clauses, int line, String cause) throws IOException {
    List<DimacsException> warnings = new ArrayList<>();
    assertThat(Dimacs.read(bytes(text), "f.cnf", warnings::add).clauseCount()).isEqualTo(clauses);
    assertThat(warnings).hasSize(1);
    assertThat(warnings.get(0).line()).isEqualTo(line);
    assertThat(warnings.get(0).reason()).contains(cause);
    assertThatThrownBy(() -> strictly(bytes(text))).hasMessage(warnings.get(0).getMessage());
  }

  static Stream<Arguments> refusedForms() {
    return Stream.of(
        arguments("", 1, 1, "empty"),
        arguments("c only this\n", 2, 1, "empty"),
        arguments("1 0\r\n2 three 0", 2, 3, "\"three\""),
        arguments("1 0\r2 cat 0", 2, 3, "\"cat\""),
        arguments("1 0 2cat 0", 1, 5, "\"2cat\""),
        arguments("1 0x", 1, 3, "\"0x\""),
        arguments("1 1.5 0", 1, 3, "\"1.5\""),
        arguments("1-2 0", 1, 1, "\"1-2\""),
        arguments("1 - 2 0", 1, 3, "\"-\""),
        arguments("1 -0", 1, 3, "\"-0\""),
        arguments("1 4294967297 0", 1, 3, "too large"),
        arguments("-2147483648 0", 1, 1, "too large"),
        arguments("18446744073709551617 0", 1, 1, "too large"),
        arguments("-9223372036854775808 0", 1, 1, "too large"),
        arguments("9".repeat(100_000), 1, 1, "too large"),
        arguments("p cnf 4294967297 1\n", 1, 7, "from 0 to 2147483647"),
        arguments("p cnf 1 -1\n", 1, 9, "from 0 to 2147483000"),
        arguments("p cnf 3\n1 0\n", 1, 1, "lacks the number of clauses"),
        arguments("p cnf 3 1 5\n1 0\n", 1, 11, "follows the header"),
        arguments(CLEAN + CLEAN, 4, 1, "one header"),
        arguments(CLEAN + "%\n-3 0\n", 5, 1, "follows the %"),
        arguments("\u007FELF\2\1\1\0", 1, 1, "binary file"),
        arguments("\u00FD7zXZ\0\0\4", 1, 1, "xz"),
        arguments("]\0\0\u0080\0\u00FF", 1, 1, "packed with lzma"),
        arguments("7z\u00BC\u00AF'\34", 1, 1, "packed with 7z"),
        arguments("\u001F\u009D\u0090c", 1, 1, "packed with compress"),
        arguments("p wcnf 1 1 9\n9 1 0\n", 1, 3, "WCNF"),
        arguments("h 1 2 0\n", 1, 1, "WCNF"),
        arguments("p inccnf\n1 0\n", 1, 3, "iCNF"),
        arguments("p cnf 2 1\ne 1 2 0\n1 2 0\n", 2, 1, "QDIMACS"),
        arguments("p cnf 2 1\na 1 2 0\n1 2 0\n", 2, 1, "QDIMACS"),
        arguments("p cnf 2 1\nx-1 2 0\n", 2, 1, "XOR"));
  }

  @ParameterizedTest(name = "{index}: {3}")
  @MethodSource("refusedForms")
  void refusesWithPlaceAndCause(String text, int line, int column, String cause) {
    assertThatThrownBy(() -> Dimacs.read(bytes(text), "f.cnf", warning -> {}))
        .isInstanceOf(DimacsException.class)
        .hasMessageStartingWith("f.cnf: line " + line + ", column " + column + ": ")
        .hasMessageContaining(cause);
  }

  @Test
  void refusesAnArchiveCutAnywhere() throws IOException {
    String packed = gzip(CLEAN + "%\n0\n");
    for (int length = 2; length < packed.length(); length++) {
      InputStream cut = bytes(packed.substring(0, length));
      assertThatThrownBy(() -> strictly(cut))
          .isInstanceOf(DimacsException.class)
          .hasMessageContaining("the archive is cut off");
    }
  }

  @Test
  void keepsTokensAndPlacesAcrossBufferEnds() throws IOException {
    Random random = new Random(1);
    String[] gaps = {" ", "\t", "\r\n", "\n", "\r", " c 1 0\r\n", "  "};
    Cnf.Builder expected = Cnf.builder();
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < 10_000; i++) {
      int[] clause = random.ints(random.nextInt(5)).map(n -> (n >> (n & 31)) | 1).toArray();
      expected.add(clause);
      for (int number : Arrays.copyOf(clause, clause.length + 1)) {
        text.append(number).append(gaps[random.nextInt(gaps.length)]);
      }
    }
    String spoiled = text + "\r\n" + " ".repeat(70_000) + "?";
    for (int chunk : new int[] {1, 7, 4096, Integer.MAX_VALUE}) {
      InputStream good = trickle(text.toString().getBytes(ISO_8859_1), chunk);
      assertThat(Dimacs.read(good, "f", warning -> {})).isEqualTo(expected.build());
      InputStream bad = trickle(spoiled.getBytes(ISO_8859_1), chunk);
      DimacsException fault =
          catchThrowableOfType(DimacsException.class, () -> Dimacs.read(bad, "f", warning -> {}));
      assertThat(fault.line()).isEqualTo(spoiled.lines().count());
      assertThat(fault.column()).isEqualTo(70_001);
    }
  }

  @Test
  void stopsAnEndlessCommentWhenInterrupted() {
    InputStream endless =
        new InputStream() {
          private int reads;

          @Override
          public int read() {
            return 'c';
          }

          @Override
          public int read(byte[] target, int offset, int length) {
            if (++reads == 5) {
              Thread.currentThread().interrupt();
            }
            assertThat(reads).isLessThanOrEqualTo(5);
            Arrays.fill(target, offset, offset + length, (byte) 'c');
            return length;
          }
        };
    Throwable stop = catchThrowableOfType(IOException.class, () -> strictly(endless));
    assertThat(Thread.interrupted()).isTrue();
    assertThat(stop).isInstanceOf(InterruptedIOException.class);
  }
}
