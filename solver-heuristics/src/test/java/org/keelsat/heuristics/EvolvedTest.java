package org.keelsat.heuristics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.keelsat.spi.BranchingHeuristic;
import org.keelsat.spi.DeletionPolicy;
import org.keelsat.spi.Strategy;

class EvolvedTest {
  private final FakeSearch search = new FakeSearch();

  /** Variable 1 is in conflicts 1, 2 and 3, and variable 2 in conflict 4. */
  @ParameterizedTest
  @CsvSource({
    "s + 1, 1",
    "i, 2",
    "s + i, 1",
    "s + i * i, 2",
    "s / 4 + i, 2",
    "s + g, 1",
    "s - f, 2",
    "8 - 2 - s - i, 1",
    "8 - (2 - s - i), 1",
    "h(3) + 1 + i / 3, 1",
    "h(1) + i * i / 8 + 0.5, 2",
    "1 / (i - 4), 2",
    "(i - 4) / (i - 4), 1",
    "1e308 * i * (s + 3.5 - i), 1"
  })
  void theFormulaRanksTheVariables(String formula, int first) {
    BranchingHeuristic heuristic = search.branching("evolved(" + formula + ")");
    search.variables(2).learn(1).learn(1).learn(1).learn(2);
    assertThat(heuristic.outranks(search.index(first), search.index(3 - first))).isTrue();
  }

  @Test
  void aLongConflictReachesEveryVariableAndOldOnesFade() {
    BranchingHeuristic heuristic = search.branching("evolved");
    search.variables(301).learn(IntStream.rangeClosed(1, 300).toArray());
    assertThat(IntStream.rangeClosed(1, 300))
        .allMatch(variable -> heuristic.outranks(search.index(variable), search.index(301)));
    // Without scaling, g would overflow on the way, and the two would tie.
    for (int conflict = 0; conflict < 15_000; conflict++) {
      search.learn(1 + conflict % 2);
    }
    assertThat(heuristic.outranks(search.index(2), search.index(1))).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          branching | s +      | column 4 of the formula: a name, a number or ( is expected
          branching | s g      | column 3 of the formula: one of + - * / is expected
          branching | s + lbd  | column 5 of the formula: lbd is unknown
          branching | h(0)     | h takes a whole number
          branching | 1e999    | too large
          deletion  | g        | ( is expected
          deletion  | g(1.2)   | g takes a number from 1 to 1.1
          """)
  void aBadFormulaIsRefusedWithItsColumn(String role, String formula, String cause) {
    Class<? extends Strategy> type =
        role.equals("branching") ? BranchingHeuristic.class : DeletionPolicy.class;
    assertThatIllegalArgumentException()
        .isThrownBy(() -> FakeSearch.CATALOGUE.factory(type, "evolved(" + formula + ")"))
        .withMessageContaining(cause);
  }
}
