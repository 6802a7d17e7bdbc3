package org.keelsat.heuristics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.keelsat.spi.ScoredBranching;
import org.keelsat.spi.SearchView;

class ScoredBranchingTest {
  private final FakeSearch search = new FakeSearch();
  private final Settable heuristic = new Settable(search);

  ScoredBranchingTest() {
    search.create(view -> heuristic);
  }

  @Test
  void ranksByScoreWithNanAsZero() {
    search.variables(4);
    heuristic.set(0, -1);
    heuristic.set(1, Double.NaN);
    heuristic.set(2, Double.POSITIVE_INFINITY);
    heuristic.set(3, 0.5);
    heuristic.scale(1e-9);
    assertThat(search.order(heuristic)).containsExactly(3, 4, 2, 1);
    assertThatIllegalArgumentException().isThrownBy(() -> heuristic.scale(0));
  }

  @Test
  void picksTheHighestScoreThroughEveryEvent() {
    Random random = new Random(1);
    Map<Integer, Integer> scores = new HashMap<>();
    RandomMoves.play(
        search,
        1,
        () -> {
          int variable = random.nextInt(search.variableCount());
          int score = random.nextInt(100) - 20;
          heuristic.set(variable, score);
          scores.put(search.userVariable(variable), score);
          int best =
              search.free().stream().mapToInt(v -> scores.getOrDefault(v, 0)).max().orElseThrow();
          assertThat(scores.getOrDefault(search.pick(heuristic), 0)).isEqualTo(best);
        });
  }

  private static final class Settable extends ScoredBranching {
    Settable(SearchView search) {
      super(search);
    }

    void set(int variable, double score) {
      setScore(variable, score);
    }

    void scale(double factor) {
      scaleScores(factor);
    }
  }
}
