package org.keelsat.heuristics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.keelsat.spi.RestartPolicy;

class RestartTest {
  private final FakeSearch search = new FakeSearch();

  @ParameterizedTest
  @CsvSource({
    "never, 2000, '[]'",
    "fixed(7), 25, '[7, 7, 7]'",
    "geometric, 1400, '[100, 150, 225, 338, 507]'",
    "'geometric(3, 2)', 50, '[3, 6, 12, 24]'"
  })
  void runsHaveTheirLengths(String text, int conflicts, String lengths) {
    assertThat(runs(policy(text), conflicts, i -> 1)).hasToString(lengths);
  }

  @ParameterizedTest
  @ValueSource(strings = {"luby(3)", "reluctant(3)"})
  void theLubySequenceIsTwoCopiesOfItselfAndADoubling(String text) {
    List<Integer> expected = new ArrayList<>(List.of(3));
    for (int longest = 6; longest < 200; longest *= 2) {
      expected.addAll(List.copyOf(expected));
      expected.add(longest);
    }
    int conflicts = expected.stream().mapToInt(length -> length).sum();
    assertThat(runs(policy(text), conflicts, i -> 1)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"luby(1), '[4]'", "reluctant(1), '[1, 1, 2]'"})
  void onlyReluctantDoublingStartsOverWithItsMode(String text, String lengths) {
    RestartPolicy policy = policy(text);
    runs(policy, 8, i -> 1);
    policy.onActivate();
    assertThat(runs(policy, 4, i -> 1)).hasToString(lengths);
  }

  /** The slow average stays near 10 while the fast one goes 12.5, 14.4, 15.8 towards 20. */
  @Test
  void glueRestartsWhenTheFastAveragePassesTheMargin() {
    RestartPolicy policy = policy("glue(fast=4, slow=100000, margin=1.5)");
    assertThat(runs(policy, 1003, i -> i < 1000 ? 10 : 20)).containsExactly(1003);
  }

  /** Each glue is twice the last, so glue alone would restart after every third conflict. */
  @ParameterizedTest
  @CsvSource({"300, 3", "10, 6", "5, 12"})
  void pacedRestartsWaitForWhatTheLastOneUndid(int undone, int wait) {
    RestartPolicy policy = policy("paced(" + undone + ")");
    runs(policy, 1000, i -> 1);
    search.variables(59).decide(IntStream.rangeClosed(1, 60).toArray());
    assertThat(runs(policy, 4 + wait, i -> 1000 << i)).containsExactly(1, wait, 3);
  }

  /** After 100 trails of one literal, one of two passes the margin of 1.4. */
  @Test
  void aLongTrailPutsRestartsOffForFiftyConflicts() {
    RestartPolicy policy = policy("blocking(fixed(10), after=0)");
    search.variables(1);
    for (int run = 0; run < 10; run++) {
      search.decide(1);
      assertThat(runs(policy, 10, i -> 1)).containsExactly(10);
    }
    search.decide(1, 2).learn(1).backtrack(1);

    assertThat(runs(policy, 50, i -> 1)).containsExactly(50);
    assertThat(policy.counters()).containsEntry("blocked-restarts", 1L);
  }

  @ParameterizedTest
  @CsvSource({"luby, true", "full(luby), false", "blocking(full(luby)), false"})
  void onlyAFullRestartGivesTheTrailUp(String text, boolean reuses) {
    assertThat(policy(text).reusesTrail()).isEqualTo(reuses);
  }

  private RestartPolicy policy(String text) {
    RestartPolicy policy = search.create(RestartPolicy.class, text);
    search.variables(1);
    return policy;
  }

  private List<Integer> runs(RestartPolicy policy, int conflicts, IntUnaryOperator glue) {
    List<Integer> lengths = new ArrayList<>();
    int length = 0;
    for (int i = 0; i < conflicts; i++) {
      search.conflict(glue.applyAsInt(i), new int[] {1});
      length++;
      if (policy.shouldRestart()) {
        search.restart();
        lengths.add(length);
        length = 0;
      }
    }
    return lengths;
  }
}
