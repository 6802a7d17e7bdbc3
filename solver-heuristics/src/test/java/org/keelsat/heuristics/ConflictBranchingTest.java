package org.keelsat.heuristics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.keelsat.spi.BranchingHeuristic;

/** The heuristics that learn from conflicts, each on a case worked out by hand. */
class ConflictBranchingTest {
  private final FakeSearch search = new FakeSearch();

  /** Two bumps of 1 and 1/d stand against a later one of 1/d^2. */
  @ParameterizedTest
  @CsvSource({
    "vsids(decay=0.95), 1", "vsids(decay=0.3), 2",
    "tbvsids1(decay=0.95), 1", "tbvsids1(decay=0.3), 2",
    "tbvsids2(decay=0.95), 1", "tbvsids2(decay=0.3), 2"
  })
  void decayWeighsOftenAgainstLately(String text, int first) {
    BranchingHeuristic heuristic = search.branching(text);
    search.variables(3).decide(1, 2, 3).learn(-1).learn(-1).learn(-2).backtrack(0);
    assertThat(search.order(heuristic)).containsExactly(first, 3 - first, 3);
  }

  /** Variable 2 is learned, 1 resolved, 3 in the reason of 2, and 4 would otherwise go first. */
  @ParameterizedTest
  @CsvSource({
    "vsids(bump=learned), 1", "vsids(bump=resolved), 2", "vsids(bump=reasons), 3",
    "vmtf(bump=learned), 1", "vmtf(bump=resolved), 2", "vmtf(bump=reasons), 3"
  })
  void bumpingReachesAsFarAsItIsTold(String text, int bumped) {
    BranchingHeuristic heuristic = search.branching(text);
    search.variables(4).decide(3).assign(2, 1, 2, -3).decide(1);
    search.conflict(1, new int[] {-2}, 1).backtrack(0);
    assertThat(search.order(heuristic).subList(0, bumped))
        .containsExactlyInAnyOrderElementsOf(List.of(2, 1, 3).subList(0, bumped));
    assertThat(search.order(heuristic).get(bumped)).isEqualTo(4);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 3, 50})
  void vmtfFindsTheForemostFreeVariableAfterALongBacktrack(int kept) {
    BranchingHeuristic vmtf = search.branching("vmtf");
    search.variables(100);
    for (int variable = 100; variable > 1; variable--) {
      search.decide(variable);
    }
    assertThat(search.users.get(vmtf.pickVariable())).isEqualTo(1);
    search.backtrack(kept);
    assertThat(search.users.get(vmtf.pickVariable())).isEqualTo(100 - kept);
  }

  @Test
  void vmtfMovesAConflictsVariablesToTheFrontInTheirOrder() {
    BranchingHeuristic vmtf = search.branching("vmtf");
    assertThat(search.variables(5).order(vmtf)).containsExactly(5, 4, 3, 2, 1);
    search.decide(1, 2, 3).learn(-3, -1).learn(-2).backtrack(0);
    assertThat(search.order(vmtf)).containsExactly(2, 3, 1, 5, 4);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"vsids(0.5)", "tbvsids1(decay=0.5)", "tbvsids2(decay=0.5)", "lrb(decay=0.5)"})
  void scoresKeepTheirOrderBeyondTheRangeOfADouble(String text) {
    BranchingHeuristic heuristic = search.branching(text);
    search.variables(3);
    for (int i = 0; i < 3000; i++) {
      int variable = 1 + i % 3;
      search.decide(variable).learn(-variable).backtrack(0);
      assertThat(search.pick(heuristic)).isEqualTo(variable);
    }
  }

  /**
   * All three earn 0.4 at the conflict. Their next assignments earn 0.9 / 2, or 0.9 / 1 for 2, the
   * one that was in it: 0.42 for 3 and 0.6 for 2, while 1 stays at 0.4.
   */
  @Test
  void chbRewardsAssignmentsByTheAgeOfTheLastConflict() {
    BranchingHeuristic chb = search.branching("chb");
    search.variables(4).decide(1, 2, 3).learn(-2).backtrack(0).decide(3, 2);
    assertThat(search.pick(chb)).isEqualTo(1);
    assertThat(search.backtrack(0).order(chb)).containsExactly(2, 3, 1, 4);
  }

  @Test
  void chbRewardsAnAssignmentOnceAndMoreIfItEndsInAConflict() {
    BranchingHeuristic chb = search.branching("chb");
    search.variables(3).decide(1);
    search.pick(chb);
    search.pick(chb);
    search.decide(2).learn(-2).backtrack(0);
    assertThat(search.order(chb)).containsExactly(2, 1, 3);
  }

  /** Rates: 2 of 4 conflicts for variable 1, 2 of 2 for 2, 1 of 4 as a reason for 3, 0 for 4. */
  @Test
  void lrbRewardsTheShareOfConflictsWhileAssigned() {
    BranchingHeuristic lrb = search.branching("lrb(decay=1)");
    search.variables(5).decide(4, 3).assign(5, 2, 5, -3).decide(1);
    search.learn(-1).learn(-1).decide(2).learn(-2).learn(-2, -5).backtrack(0).decide(5);
    assertThat(search.order(lrb)).containsExactly(2, 1, 3, 4);
  }

  /** Variable 1 has 0.4 and is free for two conflicts, in one of which 2 earns its 0.2. */
  @ParameterizedTest
  @CsvSource({"0.75, 1", "0.7, 2"})
  void lrbDecaysOnlyFreeVariables(double decay, int first) {
    BranchingHeuristic lrb = search.branching("lrb(decay=" + decay + ")");
    search.variables(3).decide(1).learn(-1).backtrack(0);
    search.decide(3, 2).learn(-2).learn(-3).backtrack(1);
    assertThat(search.pick(lrb)).isEqualTo(first);
  }

  /** Both conflicts involve all; 2 is learned at LBD 2 and size 3, and 3 at LBD 5 and size 2. */
  @ParameterizedTest
  @CsvSource({
    "tbvsids1, 2, 1", "tbvsids1(size), 3, 1", "tbvsids1(none), 1, 1",
    "tbchb1, 2, 1", "tbchb1(size), 3, 1", "chb, 1, 1",
    "tbvsids2, 2, 0", "tbvsids2(quality=size), 3, 0", "tbvsids2(quality=none), 1, 1"
  })
  void tiesGoToTheBetterLearnedClause(String text, int first, long ties) {
    BranchingHeuristic heuristic = search.branching(text);
    search.variables(5).decide(4, 5, 1, 2, 3);
    search.conflict(1, new int[] {-2, -4, -5}, 1, 3).conflict(4, new int[] {-3, -4}, 1, 2, 5);
    assertThat(search.backtrack(2).pick(heuristic)).isEqualTo(first);
    assertThat(heuristic.counters()).containsEntry("ties", ties);
  }

  /** Variable 1 is resolved twice, and 2 learned once at LBD 1: 2 against 1 + 1 / k. */
  @ParameterizedTest
  @CsvSource({"tbvsids1(decay=1), 1", "'tbvsids2(1.1, decay=1)', 1", "'tbvsids2(0.9, decay=1)', 2"})
  void onlyAnAddedBonusCanOverturnAScore(String text, int first) {
    BranchingHeuristic heuristic = search.branching(text);
    search
        .variables(3)
        .decide(3, 1, 2)
        .conflict(0, new int[] {-2}, 1)
        .conflict(0, new int[] {-3}, 1);
    assertThat(search.backtrack(1).pick(heuristic)).isEqualTo(first);
  }

  /** Variable 1 earns 0.4, and 2 earns 0.36 and then a bonus of 0.4 / (2 k): they draw at k = 5. */
  @ParameterizedTest
  @CsvSource({"tbchb2(4.9), 2", "tbchb2(5.1), 1", "tbchb1, 1"})
  void tbchb2ScalesItsBonusByTheLargestGain(String text, int first) {
    BranchingHeuristic heuristic = search.branching(text);
    search.variables(2).decide(2).pick(heuristic);
    search.decide(1).conflict(1, new int[] {-2}, 1).backtrack(0);
    assertThat(search.pick(heuristic)).isEqualTo(first);
  }

  @Test
  void aTieIsADecisionBetweenEqualFreeVariables() {
    BranchingHeuristic heuristic = search.branching("tbvsids1");
    search.variables(4).decide(3).pick(heuristic);
    assertThat(search.order(heuristic)).containsExactly(1, 2, 4);
    assertThat(heuristic.counters()).containsEntry("ties", 2L);
  }
}
