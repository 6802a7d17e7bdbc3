package org.keelsat.heuristics;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.keelsat.spi.BranchingHeuristic;

/** The heuristics that need no scores, and those that wrap others. */
class OrderTest {
  private final FakeSearch search = new FakeSearch();

  @Test
  void fixedFollowsTheOrderOfArrivalWhateverTheConflicts() {
    BranchingHeuristic fixed = search.branching("fixed");
    search.variablesNamed(7, 3, 5).decide(5).learn(-5).backtrack(0).variablesNamed(1);
    assertThat(search.order(fixed)).containsExactly(7, 3, 5, 1);
  }

  @Test
  void randomDrawsTheFreeVariablesEvenly() {
    BranchingHeuristic random = search.branching("random");
    search.variables(5).decide(2, 4);
    Map<Integer, Long> draws =
        Stream.generate(() -> search.pick(random))
            .limit(3000)
            .collect(groupingBy(v -> v, counting()));
    assertThat(draws).containsOnlyKeys(1, 3, 5);
    assertThat(draws.values()).allSatisfy(count -> assertThat(count).isBetween(900L, 1100L));
  }

  @Test
  void theSecondHeuristicTakesOverWithTheFirstConflictInItsScores() {
    BranchingHeuristic pair = search.branching("until-first-conflict(jw, vsids)");
    search.variables(4).clause(2, 1).clause(2, 3);
    assertThat(search.pick(pair)).isEqualTo(2);
    assertThat(search.decide(1).learn(-1).backtrack(0).order(pair)).containsExactly(1, 4, 3, 2);
  }

  @Test
  void theCountersOfBothHeuristicsAddUpAfterOneIsDropped() {
    BranchingHeuristic pair = search.branching("until-first-conflict(tbvsids1, tbvsids2)");
    search.variables(4).order(pair);
    search.decide(1).learn(-1).backtrack(0).order(pair);
    assertThat(pair.counters()).containsExactly(Map.entry("ties", 3L + 2));
  }

  @ParameterizedTest
  @CsvSource({"3, 1", "4, 6"})
  void bySizeSettlesAtItsFirstPick(int variables, int laterPick) {
    BranchingHeuristic hybrid = search.branching("by-size(4, small=fixed, large=vmtf)");
    search.variables(variables).pick(hybrid);
    assertThat(search.variables(2).pick(hybrid)).isEqualTo(laterPick);
    assertThat(search.pick(hybrid)).isEqualTo(laterPick);
  }

  @Test
  void shuffleDrawsEveryOrderEvenlyAndTheSameForOneSeed() {
    Map<List<Integer>, Long> orders =
        IntStream.range(0, 1200)
            .mapToObj(OrderTest::shuffled)
            .collect(groupingBy(o -> o, counting()));
    assertThat(orders.values()).hasSize(6).allSatisfy(n -> assertThat(n).isBetween(150L, 250L));
    assertThat(shuffled(5)).isEqualTo(shuffled(5));
  }

  @Test
  void aShuffledOrderLastsThroughRenumbering() {
    BranchingHeuristic shuffle = search.branching("shuffle(fixed)");
    List<Integer> before = search.variables(20).order(shuffle);
    search.drop(user -> user % 3 == 0);
    assertThat(search.order(shuffle)).isEqualTo(before.stream().filter(v -> v % 3 != 0).toList());
  }

  @Test
  void shuffleChangesNoScore() {
    BranchingHeuristic plain = search.branching("lrb");
    BranchingHeuristic shuffle = search.branching("shuffle(lrb)");
    RandomMoves.play(
        search,
        3,
        () -> {
          int best = plain.pickVariable();
          assertThat(plain.outranks(best, shuffle.pickVariable())).isFalse();
          for (int other = 0; other < search.variableCount(); other++) {
            assertThat(shuffle.outranks(best, other)).isEqualTo(plain.outranks(best, other));
          }
        });
  }

  @Test
  void prioritiesComeFirstAlsoForVariablesThatArriveLateOrComeBack() {
    BranchingHeuristic heuristic = search.branching("priorities(2000000000 2 3, then=vmtf)");
    search.variables(5).decide(1, 3).learn(-1, -3).backtrack(0);
    assertThat(search.order(heuristic)).containsExactly(2, 3, 1, 5, 4);
    search.drop(user -> user == 2);
    search.variablesNamed(2, 2_000_000_000);
    assertThat(search.order(heuristic)).containsExactly(2_000_000_000, 2, 3, 1, 5, 4);
    assertThat(heuristic.outranks(search.index(2), search.index(3))).isTrue();
    assertThat(heuristic.outranks(search.index(1), search.index(3))).isFalse();
    assertThat(heuristic.outranks(search.index(1), search.index(5))).isTrue();
  }

  @Test
  void aProgramCanListThousandsOfPriorities() {
    List<Integer> wanted = IntStream.range(0, 5000).mapToObj(i -> 1 + i * 77 % 5000).toList();
    String text = wanted.stream().map(String::valueOf).collect(joining(" ", "priorities(", ")"));
    BranchingHeuristic heuristic = search.branching(text);
    assertThat(search.variables(6000).order(heuristic).subList(0, 5000)).isEqualTo(wanted);
  }

  private static List<Integer> shuffled(int seed) {
    FakeSearch seeded = new FakeSearch(seed * 0x9e3779b97f4a7c15L);
    BranchingHeuristic shuffle = seeded.branching("shuffle(fixed)");
    return seeded.variables(3).order(shuffle);
  }
}
