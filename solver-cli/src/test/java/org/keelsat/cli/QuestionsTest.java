package org.keelsat.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.keelsat.cli.io.Console;

/** The commands {@code models} and {@code backbone}. */
class QuestionsTest {
  private static final int VARIABLES = 6;
  private static final String FREE = "p cnf 60 0\n";

  @TempDir Path directory;

  private final Random random = new Random(1);

  private int[] literals(int count) {
    return random.ints(-VARIABLES, VARIABLES + 1).filter(l -> l != 0).limit(count).toArray();
  }

  private static boolean holds(int bits, int literal) {
    return ((bits >> (Math.abs(literal) - 1)) & 1) == (literal > 0 ? 1 : 0);
  }

  private static String line(String start, IntStream literals) {
    return literals.mapToObj(literal -> literal + " ").collect(joining("", start, "0"));
  }

  @Test
  void agreeWithBruteForce() {
    for (int round = 0; round < 40; round++) {
      List<int[]> clauses = Stream.generate(() -> literals(3)).limit(round / 2).toList();
      int[] assumed = literals(round % 3);
      List<Integer> models =
          IntStream.range(0, 1 << VARIABLES)
              .filter(bits -> Arrays.stream(assumed).allMatch(l -> holds(bits, l)))
              .filter(
                  bits ->
                      clauses.stream()
                          .allMatch(c -> Arrays.stream(c).anyMatch(l -> holds(bits, l))))
              .boxed()
              .toList();
      String formula =
          clauses.stream()
              .map(clause -> line("\n", Arrays.stream(clause)))
              .collect(joining("", "p cnf " + VARIABLES + " " + clauses.size(), ""));
      String assume = line("--assume=", Arrays.stream(assumed));
      compare(formula, models, List.of(1, 2, 3, 4, 5, 6), assume, "--quiet");
      compare(formula, models, List.of(2, 3, 4, 6), assume, "--over=6,2-4,3");
    }
  }

  private static void compare(
      String formula, List<Integer> models, List<Integer> variables, String assume, String option) {
    int code = models.isEmpty() ? 20 : 10;
    List<String> lines =
        models.stream()
            .map(bits -> line("v ", variables.stream().mapToInt(v -> holds(bits, v) ? v : -v)))
            .distinct()
            .toList();
    String count = "s EXACTLY " + lines.size();
    Run listed = Run.withInput(formula, "models", "-", assume, option);
    assertThat(listed.exitCode()).isEqualTo(code);
    assertThat(listed.answerLines()).hasSize(lines.size() + 1).containsAll(lines).endsWith(count);
    assertThat(Run.withInput(formula, "models", "-", assume, option, "--count").answerLines())
        .containsExactly(count);

    int[] forced =
        variables.stream()
            .flatMapToInt(v -> IntStream.of(v, -v))
            .filter(literal -> models.stream().allMatch(bits -> holds(bits, literal)))
            .toArray();
    Run backbone = Run.withInput(formula, "backbone", "-", assume, option);
    assertThat(backbone.exitCode()).isEqualTo(code);
    assertThat(backbone.answerLines())
        .isEqualTo(
            models.isEmpty()
                ? List.of("s UNSATISFIABLE")
                : List.of(line("b ", Arrays.stream(forced)), "s EXACTLY " + forced.length));
  }

  @Test
  void theVariablesAreThoseDeclaredUsedOrAssumed() {
    assertThat(Run.withInput("p cnf 1 1\n9 0", "models", "-", "--assume=-20").answerLines())
        .containsExactlyInAnyOrder("v 1 9 -20 0", "v -1 9 -20 0", "s EXACTLY 2");
    assertThat(Run.withInput("p cnf 1 1\n1 0", "backbone", "-", "--assume=-20").answerLines())
        .containsExactly("b 1 -20 0", "s EXACTLY 2");
    assertThat(Run.withInput(FREE, "models", "-", "--over=").answerLines())
        .containsExactly("v 0", "s EXACTLY 1");
    Run.withInput("p cnf 2000000000 0", "models", "-").assertFailedWith("--over");
  }

  @Test
  void aLimitNeverPassesForTheEnd() {
    Run limited = Run.withInput(FREE, "models", "-", "--over=1-3", "--limit=5");
    assertThat(limited.answerLines()).hasSize(6).endsWith("s AT LEAST 5");
    assertThat(limited.exitCode()).isZero();
    Run whole = Run.withInput(FREE, "models", "-", "--over=1-3", "--limit=9");
    assertThat(whole.answerLines()).endsWith("s EXACTLY 8");
  }

  @Test
  void aTimeLimitNeverPassesForTheEnd() throws IOException {
    for (String option : List.of("--count", "--over=1-40")) {
      Run run = Run.withInput(FREE, "models", "-", option, "--time-limit=0.2");
      assertThat(run.exitCode()).isZero();
      assertThat(run.out()).containsPattern("the time limit is reached\ns AT LEAST \\d+\n$");
    }
    Run backbone = Run.of("backbone", Formulas.dense(directory, 2000), "--time-limit=0.2");
    assertThat(backbone.exitCode()).isZero();
    assertThat(backbone.answerLines()).endsWith("s AT LEAST 0");
  }

  @Test
  @Timeout(30)
  void aClosedOutputEndsTheEnumeration() throws IOException {
    PrintStream closed = new PrintStream(OutputStream.nullOutputStream());
    closed.close();
    String[] args = {"models", Files.writeString(directory.resolve("a"), FREE).toString()};
    assertThat(Main.run(args, new Console(System.in, closed, closed))).isEqualTo(1);
  }
}
