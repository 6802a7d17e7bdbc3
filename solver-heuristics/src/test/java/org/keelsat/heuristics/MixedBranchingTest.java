package org.keelsat.heuristics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.keelsat.spi.BranchingHeuristic;

class MixedBranchingTest {
  private final FakeSearch search = new FakeSearch();

  @Test
  void randomDecisionsComeAtTheirFrequency() {
    BranchingHeuristic heuristic = search.branching("random-decisions(0.2, fixed)");
    search.variables(1000);
    int others = 0;
    for (int decision = 0; decision < 2000; decision++) {
      int pick = search.pick(heuristic);
      others += pick == 1 ? 0 : 1;
      search.decide(pick).backtrack(0);
    }

    assertThat(others).isBetween(340, 460);
    assertThat(heuristic.counters().get("random-decisions")).isBetween(340L, 460L);
  }

  /** Eight decisions on one variable earn 3, and on eight variables 3/8. */
  @Test
  void theBanditTriesBothArmsAndThenPrefersTheFocusedOne() {
    BranchingHeuristic bandit = search.branching("bandit(priorities(9), priorities(8))");
    search.variables(9);
    List<Integer> arms = new ArrayList<>();
    for (int run = 0; run < 8; run++) {
      int arm = search.pick(bandit);
      arms.add(arm);
      for (int decision = 1; decision <= 8; decision++) {
        search.decide(arm == 8 ? 1 : decision).backtrack(0);
      }
      search.restart();
    }

    // The first arm's bound is 0.375 + 2 * sqrt(ln 7) = 3.2 at last, against the second's 4.1.
    assertThat(arms).containsExactly(9, 8, 8, 8, 8, 8, 8, 8);
    assertThat(bandit.counters())
        .containsEntry("first-arm-runs", 1L)
        .containsEntry("second-arm-runs", 7L);
  }
}
