package org.keelsat.local.walk;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.IntToLongFunction;
import org.junit.jupiter.api.Test;
import org.keelsat.local.Instances;
import org.keelsat.local.problem.Job;
import org.keelsat.local.problem.Problem;

/** Compares all that a flip keeps up to date with a count from scratch. */
class StateTest {
  @Test
  void incrementalScoresMatchARecount() {
    for (int seed = 0; seed < 9; seed++) {
      Job job =
          Instances.job(
              Instances.overconstrained(40, seed % 3 * 40, 100, 1 + seed / 3 * 20, seed), seed);
      for (Walk walk :
          List.of(
              new WalkSat(job, 0.5),
              new ProbSat(job),
              new AdaptG2Wsat(job),
              new ClauseWeighting(job),
              new PxSat(job, new Sparrow(job, 0.3), 0.5))) {
        for (int step = 0; step < 200; step++) {
          walk.step();
          walk.state().keepIfBest();
          if (step % 20 == 0) {
            check(walk.state());
          }
        }
      }
    }
  }

  private static void check(State state) {
    Problem problem = state.problem;
    assertThat(state.cost).isEqualTo(falseWeight(problem, state.values, c -> problem.weights[c]));
    assertThat(state.falseCount()).isEqualTo(falseWeight(problem, state.values, c -> 1));
    assertThat(state.best.cost)
        .isEqualTo(falseWeight(problem, state.best.values, c -> problem.weights[c]));
    for (int variable = 0; variable < problem.variableCount; variable++) {
      byte[] flipped = state.values.clone();
      flipped[variable] ^= 1;
      if (state instanceof Scores scores) {
        IntToLongFunction weight = c -> scores.clauseWeights[c];
        assertThat(scores.scores[variable])
            .isEqualTo(
                falseWeight(problem, state.values, weight) - falseWeight(problem, flipped, weight));
      } else {
        IntToLongFunction ifTrue = c -> problem.holds(c, state.values) ? state.penalties.of(c) : 0;
        assertThat(((Breaks) state).breaks[variable])
            .isEqualTo(falseWeight(problem, flipped, ifTrue));
      }
    }
  }

  static long falseWeight(Problem problem, byte[] values, IntToLongFunction weight) {
    long total = 0;
    for (int clause = 0; clause < problem.clauseCount; clause++) {
      total += problem.holds(clause, values) ? 0 : weight.applyAsLong(clause);
    }
    return total;
  }
}
