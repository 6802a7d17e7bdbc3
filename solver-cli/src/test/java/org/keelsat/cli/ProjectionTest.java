package org.keelsat.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code models} on files whose comments name a projection. A slash ends a line. */
class ProjectionTest {
  /** Of 1 and 2, three assignments extend to a model; of 1 to 3, four; of all, sixteen. */
  private static final String FORMULA = "p cnf 5 2/1 2 0/-2 3 0/";

  private static Run count(String file, String... options) {
    Stream<String> args = Stream.concat(Stream.of("models", "-", "--count"), Stream.of(options));
    return Run.withInput(file.replace('/', '\n'), args.toArray());
  }

  @ParameterizedTest
  @CsvSource({
    "c ind 1 2 0/, 3",
    "c p show 2 1 2 0/, 3",
    "c t pmc/c p show 1 0/c p show 2 3 0/, 4",
    "C\tIND  1 0/c ind +2 0 /c p show 1 2 0/, 3",
    "c p show 0/, 1",
    "c ind is short for independent/c index 1 0/c p optshow 1 0/c ind/, 16"
  })
  void theCommentsCountWhereverTheyStand(String comments, int models) {
    for (String file :
        List.of(
            comments + FORMULA,
            FORMULA + comments,
            FORMULA.replace("2/1", "2/" + comments + "1"))) {
      Run run = count(file, "--strict");
      assertThat(run.answerLines()).as(file).containsExactly("s EXACTLY " + models);
      assertThat(run.exitCode()).isEqualTo(10);
    }
  }

  @Test
  void onlyTheProjectedVariablesAreListed() {
    Run run = Run.withInput("c ind 3 2 0\r\np cnf 3 1\r\n-2 3 0\r\n", "models", "-");
    assertThat(run.answerLines())
        .containsExactlyInAnyOrder("v -2 -3 0", "v -2 3 0", "v 2 3 0", "s EXACTLY 3");
    assertThat(run.out()).contains("c projected onto the 2 variables");
  }

  @Test
  void overComesFirstAndOtherCommandsSeeOnlyComments() {
    String file = "c ind 1 x 0/" + FORMULA;
    assertThat(count(file, "--over=4,5").answerLines()).containsExactly("s EXACTLY 4");
    assertThat(Run.withInput(file.replace('/', '\n'), "-", "--strict").exitCode()).isEqualTo(10);
    assertThat(Run.withInput("c ind 1 0\np cnf 2 1\n2 0\n", "backbone", "-").answerLines())
        .containsExactly("b 2 0", "s EXACTLY 1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          c ind 1 x 0/               | line 1, column 9  | not "x"
          c p show -1 0/             | line 1, column 10 | not "-1"
          c ind 4294967297 0/        | line 1, column 7  | from 1 to 2147483647
          c ind 1 0 2 0/             | line 1, column 11 | more follows the 0
          c ind 1 0/c p show 2 0/    | line 1            | choose with --over
          """)
  void aFaultyProjectionGivesNoCount(String comments, String place, String cause) {
    Run run = count(comments + FORMULA);
    run.assertFailedWith(place, cause);
    assertThat(run.answerLines()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"c ind 1 2/, no closing 0, 3", "c ind 1 2 9 0/, variable 9, 6"})
  void aDoubtfulProjectionCountsWithAWarning(String comments, String doubt, int models) {
    Run run = count(comments + FORMULA);
    assertThat(run.answerLines()).containsExactly("s EXACTLY " + models);
    assertThat(run.err()).hasLineCount(1).startsWith("keelsat: warning: ").contains(doubt);
    count(comments + FORMULA, "--strict").assertFailedWith(doubt);
  }
}
