package org.keelsat.heuristics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.keelsat.spi.BranchingHeuristic;
import org.keelsat.spi.PhaseSelector;

/** Jeroslow-Wang, DLIS and MOM: by hand, and against Soni's formulas counted from scratch. */
class CountingTest {
  private FakeSearch search = new FakeSearch();

  /** Literal 1 is in three clauses of four literals (3/16), and -2 in two of three (4/16). */
  @ParameterizedTest
  @CsvSource({"dlis, 1, true", "jw, 2, false"})
  void shortClausesCountMoreOnlyForJeroslowWang(String name, int variable, boolean value) {
    BranchingHeuristic heuristic = search.branching(name);
    PhaseSelector phase = search.phase(name);
    search.variables(8).clause(1, 3, 4, 5).clause(1, -3, 6, 7).clause(1, -4, -6, 8);
    search.clause(-2, -5, -7).clause(-2, -8, -1);
    assertThat(search.pick(heuristic)).isEqualTo(variable);
    assertThat(phase.pickValue(search.index(variable))).isEqualTo(value);
  }

  /** In binary clauses 1 has (5, 0) and 2 has (2, 2): 5 * 2^k against 4 * 2^k + 4. */
  @ParameterizedTest
  @CsvSource({"1, 2", "3, 1"})
  void momTradesOccurrencesAgainstBalanceInTheShortestClauses(int k, int first) {
    BranchingHeuristic mom = search.branching("mom(" + k + ")");
    search.variables(12).clause(2, 8).clause(2, 9).clause(-2, 10).clause(-2, 11);
    IntStream.rangeClosed(3, 7).forEach(other -> search.clause(1, other));
    IntStream.rangeClosed(3, 10).forEach(other -> search.clause(12, other, 11));
    assertThat(search.pick(mom)).isEqualTo(first);
  }

  @ParameterizedTest
  @ValueSource(strings = {"jw", "dlis", "mom", "shuffle(jw)"})
  @Tag("slow")
  void everyPickIsTheBestByAFreshCount(String text) {
    for (int seed = 0; seed < 5; seed++) {
      search = new FakeSearch(seed);
      BranchingHeuristic heuristic = search.branching(text);
      RandomMoves.play(
          search,
          seed,
          () -> {
            List<int[]> open = openClauses();
            double best =
                search.free().stream().mapToDouble(v -> score(text, open, v)).max().orElseThrow();
            assertThat(score(text, open, search.pick(heuristic))).isEqualTo(best);
          });
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"jw", "dlis"})
  void everySignIsTheHeavierByAFreshCount(String name) {
    PhaseSelector phase = search.phase(name);
    RandomMoves.play(
        search,
        1,
        () -> {
          List<int[]> open = openClauses();
          for (int literal : search.signs(phase)) {
            assertThat(sum(open, literal, weight(name)))
                .isGreaterThanOrEqualTo(sum(open, -literal, weight(name)));
          }
        });
  }

  @Test
  void theClausesAreReadAgainOnlyWhenTheyChange() {
    BranchingHeuristic jw = search.branching("jw");
    search.variables(4).clause(1, 2).clause(1, 3).order(jw);
    assertThat(search.pick(jw)).isEqualTo(1);
    assertThat(search.scans).isEqualTo(1);
    assertThat(search.clause(4, 2).clause(4, 3).clause(4, -1).pick(jw)).isEqualTo(4);
  }

  /**
   * The call stops while the clauses are copied, or, with fewer of them, while they are counted.
   */
  @ParameterizedTest
  @CsvSource({"20000, 2", "8000, 1"})
  void aCountThatIsCutShortIsFinishedLater(int clauses, int scans) {
    BranchingHeuristic jw = search.branching("jw");
    search.variables(12).clause(12, 1).clause(12, 2);
    for (int i = 0; i < clauses / 2; i++) {
      search.clause(3, 4, 5, 6, 7, 8, 9, 10, 11).clause(-3, -4, -5, -6, -7, -8, -9, -10, 11);
    }
    search.stopping = true;
    assertThat(search.pick(jw)).isNotEqualTo(11);
    search.stopping = false;
    assertThat(search.pick(jw)).isEqualTo(11);
    assertThat(search.decide(11).pick(jw)).isEqualTo(12);
    assertThat(search.scans).isEqualTo(scans);
  }

  /** Returns the free literals of each clause that is not true. */
  private List<int[]> openClauses() {
    return search.clauses.stream()
        .filter(clause -> Arrays.stream(clause).allMatch(l -> search.valueOf(l) <= 0))
        .map(clause -> Arrays.stream(clause).filter(l -> search.valueOf(l) == 0).toArray())
        .filter(clause -> clause.length > 0)
        .toList();
  }

  private static double score(String text, List<int[]> open, int variable) {
    if (!text.equals("mom")) {
      return Math.max(sum(open, variable, weight(text)), sum(open, -variable, weight(text)));
    }
    // The fake leaves unit clauses unpropagated; they count as binary.
    int shortest = Math.max(2, open.stream().mapToInt(clause -> clause.length).min().orElse(0));
    double positive = sum(open, variable, size -> size <= shortest ? 1 : 0);
    double negative = sum(open, -variable, size -> size <= shortest ? 1 : 0);
    return 1024 * (positive + negative) + positive * negative;
  }

  private static IntToDoubleFunction weight(String text) {
    return size -> text.equals("dlis") ? 1 : Math.pow(2, -size);
  }

  private static double sum(List<int[]> open, int literal, IntToDoubleFunction weight) {
    return open.stream()
        .filter(clause -> Arrays.stream(clause).anyMatch(other -> other == literal))
        .mapToDouble(clause -> weight.applyAsDouble(clause.length))
        .sum();
  }
}
