package org.keelsat.lab.generate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.keelsat.Model;
import org.keelsat.Solver;

/** What a program's formula means. */
class ProgramTest {
  private static final String THESIS =
      "input x\nz = 2\ns = x + 1\nassert(s < 2)\ny = s - z\nassert(y > -2)\n";

  /** Enumerates whole models, so inputs with two would show twice. */
  static List<Map<String, Long>> allInputs(Program program) {
    try (Solver solver = Solver.create()) {
      return solver.add(Generator.program(program).toCnf()).models().map(program::inputs).toList();
    }
  }

  static List<Long> allX(String text, int bits) {
    return allInputs(Program.parse(text, bits)).stream().map(inputs -> inputs.get("x")).toList();
  }

  private static InputStream stream(String text) {
    return new ByteArrayInputStream(text.getBytes(UTF_8));
  }

  @Property(tries = 400, seed = "3")
  @StatisticsReport(onFailureOnly = true)
  void theModelsAreTheInputsWithWhichAnInterpreterGetsThere(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 4) int bits) {
    RandomProgram random = new RandomProgram(seed, bits);
    Program parsed = Program.parse(random.text(), bits);
    long half = 1L << (bits - 1);
    for (String goal : random.goals.subList(0, Math.min(4, random.goals.size()))) {
      List<Map<String, Long>> expected = new ArrayList<>();
      for (long x = -half; x < half; x++) {
        for (long y = -half; y < half; y++) {
          if (random.run(x, y).contains(goal)) {
            expected.add(Map.of("x", x, "y", y));
          }
        }
      }
      Program program = goal.equals(RandomProgram.END) ? parsed : parsed.reaching(goal);

      assertThat(allInputs(program))
          .as("%s in%n%s", goal, random.text())
          .containsExactlyInAnyOrderElementsOf(expected);
      Generator.program(program)
          .forEachClause(
              clause -> assertThat(Arrays.stream(clause).map(Math::abs)).doesNotHaveDuplicates());
      Statistics.collect(!expected.isEmpty() && expected.size() < 4 * half * half);
    }
    Statistics.coverage(someButNotAll -> someButNotAll.check(true).percentage(p -> p > 30));
  }

  @Test
  void theThesisExampleHasItsThreeInputs() {
    assertThat(allX(THESIS, 4)).containsExactlyInAnyOrder(0L, 7L, -8L);
    assertThat(allX(THESIS, 3)).containsExactlyInAnyOrder(0L, 3L, -4L);
    assertThat(allX(THESIS, 64)).containsExactlyInAnyOrder(0L, Long.MAX_VALUE, Long.MIN_VALUE);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"m = 0 + 0; n = 0 - 0; assert(1 == 1)", "m = x + x; n = m - x; assert(x == n)"})
  void theThesisExtensionsExcludeNoInput(String extension) {
    assertThat(allX(THESIS + extension, 3)).containsExactlyInAnyOrder(0L, 3L, -4L);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          input x/if (x)/ y = 1/else/ y = 3/assert(y > 2)                      | 0
          input x/if x < 0 y := 1 else if x > 1 y = 2/else y = x/assert y == 1 && x >= 0 | 1
          input x/if x < 2 { assert 0 } elseif x > 2 { assert 0 }              | 2
          input x/assert(x/ - 1/ == 2) # three                                 | 3
          input x/assert x == -9223372036854775808                             | -9223372036854775808
          input x/n = 0/while x != 0 limit 5/{ x = x - 1; n = n + 1 }/assert n > 4 | 5
          """)
  void readsEachLayout(String lines, long only) {
    assertThat(allX(lines.replace('/', '\n'), 64)).containsExactly(only);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
  void readsTextAsWindowsSavesIt(String charset) throws IOException {
    byte[] bytes = "\uFEFF// gr\u00F6\u00DFe\r\ninput x\r\nassert(x == 5)\r\n".getBytes(charset);

    Program program = Program.read(new ByteArrayInputStream(bytes), "a", 8);

    assertThat(allInputs(program)).containsExactly(Map.of("x", 5L));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "c 2 4\ns SATISFIABLE\nv 1 -2\nv +3 -4 0 c 2\n",
        "SAT\r\n1 3 99 0\r\n",
        "o 2\no 0\ns OPTIMUM FOUND\nv 1010\n"
      })
  void readsInputsFromSavedOutput(String output) throws IOException {
    assertThat(Program.parse("input b, a", 2).inputs(stream(output), "out"))
        .containsExactly(Map.entry("b", 1L), Map.entry("a", 1L));
  }

  @ParameterizedTest
  @ValueSource(strings = {"else if", "elseif"})
  void aBodyWithoutBracesEndsAtTheNextArm(String word) {
    String text = "input x; if x < 0 y = 1 " + word + " x == 3 y = 2 else y = 3\nassert y == 2";

    assertThat(allInputs(Program.parse(text, 4))).containsExactly(Map.of("x", 3L));
  }

  @Test
  void saysThatAnArchiveIsCutOff() {
    InputStream gzipMagic = new ByteArrayInputStream(new byte[] {0x1F, (byte) 0x8B});

    assertThatThrownBy(() -> Program.read(gzipMagic, "a.prog.gz", 8))
        .hasMessage("a.prog.gz: the archive is cut off");
  }

  @Test
  void refusesAnotherFormulasModel() {
    Program program = Program.parse("input x; assert(x == 1)", 4);
    Model allFalse = literal -> literal < 0;

    assertThatThrownBy(() -> program.inputs(allFalse)).hasMessageContaining("do not reach");
    assertThatThrownBy(() -> program.inputs(stream("v -1 0"), "out"))
        .isInstanceOf(IOException.class)
        .hasMessageContaining("out: no model");
  }

  @Test
  void aSourcesNameStaysInItsCommentAndOutOfPaths() throws IOException {
    String name = "../it's $(x)\n1 0.prog";
    Generator generator =
        Generator.program(Program.read(stream("input x; point p"), name, 2).reaching("p"));
    ByteArrayOutputStream out = new ByteArrayOutputStream();

    generator.write(out);

    assertThat(out.toString(UTF_8).lines())
        .containsExactly(
            "c keelsat generate program '../it'\\''s $(x)?1 0.prog' --bits 2 --reach p",
            "p cnf 2 0");
    assertThat(generator.fileName()).matches("program-\\w+-bits2-reachp\\.cnf");
  }
}
