package org.keelsat.lab.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.FutureTask;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is refused, and where. */
class ProgramFaultsTest {
  private static void assertRefused(String text, String cause) {
    assertThatThrownBy(() -> Program.parse(text, 8))
        .isInstanceOf(ProgramException.class)
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          y = z                              | 2 | 5  | z has no value yet
          y = y + 1                          | 2 | 5  | y has no value yet
          if (x) { y = 1 }/x = y             | 3 | 5  | on some path
          if x { y = 1 } else { x = y }      | 2 | 27 | on some path
          while x limit 2 { y = 1 }/x = y    | 3 | 5  | on some path
          x = 128                            | 2 | 5  | -128 to 127
          x = -129                           | 2 | 5  | does not fit
          x = 1.5                            | 2 | 5  | is no number
          x = 010                            | 2 | 5  | leading 0
          x = x % 2                          | 2 | 7  | has no "%"
          x = \u22121                        | 2 | 5  | U+2212
          x = 1 2                            | 2 | 7  | the end of the statement
          x = 1/- 2                          | 3 | 1  | expected a statement
          x += 1                             | 2 | 3  | expected "="
          assert(x = 1)                      | 2 | 10 | write ==
          assert(0 < x < 3)                  | 2 | 14 | do not chain
          assert(x                           | 2 | 9  | the end of the program
          if (x) {/x = 1                     | 2 | 8  | never closed
          if (x)/  x = 1/  x = 2             | 4 | 3  | add { and }
          if (x) x = 1; x = 2                | 2 | 15 | add { and }
          if (x) if (x) x = 1                | 2 | 8  | expected "{"
          while (x) { }                      | 2 | 11 | "limit"
          repeat 0 { }                       | 2 | 8  | at least 1
          repeat 2 { input y }               | 2 | 12 | outside branches
          input x                            | 2 | 7  | already a variable
          point p/point p                    | 3 | 7  | already a point
          repeat 99999999999999999999999 { } | 2 | 1  | 250000 operations on 8 bits
          repeat 999 { repeat 999 { } }      | 2 | 14 | unrolled
          """)
  void aFaultHasItsLineColumnAndCause(String lines, int line, int column, String cause) {
    for (String lineEnd : List.of("\n", "\r\n", "\r")) {
      assertThatThrownBy(() -> Program.parse(("input x/" + lines).replace("/", lineEnd), 8))
          .hasMessageContaining(cause)
          .hasMessageStartingWith("program: line " + line + ", column " + column + ": ")
          .isInstanceOfSatisfying(
              ProgramException.class,
              fault ->
                  assertThat(List.of(fault.line(), fault.column())).containsExactly(line, column));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"(", "-", "!", "x ? 1 : ", "x ? "})
  void deepExpressionsAreRefused(String opening) {
    assertRefused("input x; x = " + opening.repeat(100_000), "more than 64 deep");
  }

  @ParameterizedTest
  @ValueSource(strings = {"if x {", "repeat 1 {", "while x limit 1 {", "if x {} else {"})
  void deepBlocksAreRefused(String opening) {
    assertRefused("input x; " + opening.repeat(50_000), "more than 64 deep");
  }

  @Test
  void theDeepestAndLongestProgramsFitASmallStack() throws Exception {
    String text =
        "input x; y = 0\n"
            + ("z = " + "0 || 0 && 0 < 0 + (".repeat(64) + "x" + ")".repeat(64) + "\n")
            + ("if x {".repeat(64) + "}".repeat(64) + "\n")
            + ("y = y" + " + 1".repeat(40_003) + "\n")
            + ("if 0 {} else ".repeat(40_000) + "{ while y < 0 limit 30000 {} }\n")
            + "assert(x == y)";
    FutureTask<List<Long>> task = new FutureTask<>(() -> ProgramTest.allX(text, 8));

    new Thread(null, task, "small stack", 256 << 10).start();

    assertThat(task.get()).containsExactly(40_003L % 256);
  }

  @Test
  void theOtherLimitsAreNamed() {
    assertRefused("# nothing\n", "empty");
    assertRefused("input " + "x".repeat(101), "at most 100 characters");
    assertRefused(
        IntStream.rangeClosed(0, 10_000)
            .mapToObj(i -> "v" + i + "=0;")
            .collect(Collectors.joining()),
        "at most 10000 variables");
    assertRefused(
        IntStream.range(0, 600)
            .mapToObj(i -> "if x {v" + i + "=0}")
            .collect(Collectors.joining(" else ", "input x;", "")),
        "unrolled");
    assertThatThrownBy(() -> Program.parse("input x", 65)).hasMessageContaining("from 2 to 64");
  }

  @Test
  void anEndlessStreamIsRefused() {
    InputStream endless =
        new InputStream() {
          @Override
          public int read() {
            return '#';
          }

          @Override
          public int read(byte[] bytes, int offset, int length) {
            Arrays.fill(bytes, offset, offset + length, (byte) '#');
            return length;
          }
        };

    assertThatThrownBy(() -> Program.read(endless, "pipe", 8))
        .hasMessage("pipe: line 1, column 1000001: a program has at most 1000000 characters");
  }

  @Property(tries = 1500, seed = "5")
  void aDamagedProgramIsEncodedOrRefusedAtAPlaceInIt(@ForAll long seed) {
    StringBuilder text = new StringBuilder(new RandomProgram(seed, 4).text());
    Random random = new Random(~seed);
    String replacements = "{}()uv \n;-!?:=9";
    text.setCharAt(
        random.nextInt(text.length()), replacements.charAt(random.nextInt(replacements.length())));
    try {
      assertThat(Generator.program(Program.parse(text.toString(), 4)).toCnf().variableCount())
          .isPositive();
    } catch (ProgramException fault) {
      String line = text.toString().split("\n", -1)[fault.line() - 1];
      assertThat(fault.column()).isBetween(1, line.length() + 1);
    }
  }
}
