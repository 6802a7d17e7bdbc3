package org.keelsat.heuristics;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.keelsat.spi.PhaseSelector;

class PhaseTest {
  private final FakeSearch search = new FakeSearch();

  /** Variable 1 was last false, 2 last true, and 3 has had no value. */
  @ParameterizedTest
  @CsvSource({
    "false, -1, -2, -3",
    "true, 1, 2, 3",
    "saved, -1, 2, 3",
    "initially(false), -1, 2, -3",
    "preferences(1 -3), 1, 2, -3",
    "'preferences(3, then=false)', -1, -2, 3"
  })
  void afterOneDescent(String text, int first, int second, int third) {
    PhaseSelector phase = search.phase(text);
    search.variables(3).decide(-1, 2).backtrack(0);
    assertThat(search.signs(phase)).containsExactly(first, second, third);
  }

  @Test
  void randomIsAFairCoin() {
    PhaseSelector phase = search.phase("random");
    assertThat(search.variables(2000).signs(phase))
        .filteredOn(l -> l > 0)
        .hasSizeBetween(920, 1080);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"target", "preferences(then=target)", "until-first-conflict(then=target)"})
  void targetKeepsTheLongestConsistentTrail(String text) {
    PhaseSelector phase = search.phase(text);
    search.variables(5).decide(-1, 2, -3).learn(3).backtrack(0);
    search.decide(1, -4).learn(4).backtrack(0);
    assertThat(search.signs(phase)).containsExactly(-1, 2, -3, -4, 5);
    search.drop(user -> user == 1);
    assertThat(search.signs(phase)).containsExactly(2, -3, -4, 5);
  }

  @ParameterizedTest
  @ValueSource(strings = {"target(interval=2)", "preferences(then=target(interval=2))"})
  void aWalkTurnsTheTargetIntoTheOnlyModel(String text) {
    PhaseSelector phase = search.phase(text);
    search.variables(3).clause(-1, 2).clause(-1, -2).clause(1, 2).clause(-2, -3);
    assertThat(phase.shouldRephase()).isFalse();
    search.decide(1).learn(-1).learn(-1).backtrack(0);
    assertThat(phase.shouldRephase()).isTrue();
    phase.rephase();
    assertThat(search.signs(phase)).containsExactly(-1, 2, -3);
    assertThat(phase.counters().get("walk-flips")).isPositive();
  }

  @Test
  void majorityCountsTheClausesThatAreNotTrueForGood() {
    PhaseSelector phase = search.phase("majority");
    search.variables(4).decide(-3).backtrack(0).assign(4, 0);
    search.clause(1, -2, 3).clause(1, -2, -3).clause(-1, 2).clause(2, 4).clause(2, 4, -1);
    assertThat(search.decide(1).signs(phase)).containsExactly(-2, -3);
    search.backtrack(0).clause(2, 3).clause(2, 3, 1);
    assertThat(search.signs(phase)).containsExactly(1, 2, 3);
  }

  /** Soni's formula of 2.8.2 has a coefficient of 7/12 = 0.583 and leans negative. */
  @ParameterizedTest
  @CsvSource({"1, 0.58, false", "1, 0.59, true", "-1, 0.58, true", "-1, 0.59, false"})
  void polarityTuningTurnsAtItsThreshold(int sign, double threshold, boolean value) {
    PhaseSelector phase = search.phase("polarity(" + threshold + ")");
    search.variables(6).clause(sign, -2 * sign, 4 * sign);
    search.clause(-2 * sign, -3 * sign, -4 * sign).clause(2 * sign);
    assertThat(search.signs(phase)).hasSize(6).allMatch(literal -> (literal > 0) == value);
  }

  @Test
  void theSelectorChangesAtTheFirstConflict() {
    PhaseSelector phase = search.phase("until-first-conflict(false, true)");
    assertThat(search.variables(2).signs(phase)).containsExactly(-1, -2);
    assertThat(search.decide(-1).learn(1).backtrack(0).signs(phase)).containsExactly(1, 2);
  }

  @Test
  void preferencesFollowTheUsersNumbers() {
    PhaseSelector phase = search.phase("preferences(-2147483647 -2 9)");
    search.variables(3).drop(user -> user == 1);
    search.variablesNamed(Integer.MAX_VALUE);
    assertThat(search.signs(phase)).containsExactly(-2, 3, -Integer.MAX_VALUE);
  }

  /** Without decay, a literal gains 2 when it is undone, and 0.5 in a learned clause. */
  @Test
  void lsidsTriesTheMoreActiveLiteral() {
    PhaseSelector phase = search.phase("lsids(decay=1)");
    search.variables(3).decide(1, 2).backtrack(0);
    for (int conflict = 0; conflict < 5; conflict++) {
      search.learn(conflict < 3 ? new int[] {-1, -2} : new int[] {-2});
    }

    assertThat(search.signs(phase)).containsExactly(1, -2, -3);
  }
}
