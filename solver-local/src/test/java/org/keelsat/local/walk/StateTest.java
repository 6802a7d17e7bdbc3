package org.keelsat.local.walk;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.keelsat.Cnf;
import org.keelsat.Limits;
import org.keelsat.StopReason;
import org.keelsat.local.Instances;
import org.keelsat.local.MaxSatResult;
import org.keelsat.local.MaxSatSolver;
import org.keelsat.local.Wcnf;
import org.keelsat.local.problem.FlatInstance;
import org.keelsat.local.problem.MaxSatJob;

/** Compares all that a flip keeps up to date with a count from scratch. */
class StateTest {
  @Test
  void incrementalScoresMatchARecount() {
    for (int seed = 0; seed < 9; seed++) {
      MaxSatJob job =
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

  @Test
  void packedThreeSatTablesMatchARecount() {
    MaxSatJob job = Instances.job(Wcnf.allSoft(threeSat(30, 220)), 1);
    FlatInstance problem = job.problem();
    assertThat(ThreeSatProbSat.fits(problem)).isTrue();
    ThreeSatProbSat search = new ThreeSatProbSat(job);
    for (int round = 0; round < 100; round++) {
      byte[] values = search.values();
      assertThat(search.falseCount()).isEqualTo(problem.cost(values));
      for (int variable = 0; variable < values.length; variable++) {
        byte[] flipped = values.clone();
        flipped[variable] ^= 1;
        assertThat(search.breaks(variable))
            .isEqualTo(falseWeight(problem, flipped, c -> problem.holds(c, values) ? 1 : 0));
      }
      assertThat(search.walk(round)).isEqualTo(round);
    }
  }

  @Test
  void packedThreeSatTakesOnlyWhatFitsAndKeepsTheLimits() {
    assertThat(ThreeSatProbSat.fits(Instances.job(Wcnf.allHard(threeSat(5, 500)), 0).problem()))
        .isFalse();
    Wcnf mixed = Wcnf.builder().addHard(1, 2, 3).addSoft(1, 2, 3, 4).build();
    assertThat(ThreeSatProbSat.fits(Instances.job(mixed, 0).problem())).isFalse();
    MaxSatSolver solver = MaxSatSolver.create("probsat");
    assertThat(solver.solve(Wcnf.allHard(threeSat(2000, 8000))).isOptimal()).isTrue();
    Wcnf dense = Wcnf.allSoft(threeSat(30, 220));
    MaxSatResult result = solver.solve(dense, Limits.conflicts(5000));
    assertThat(result.counters()).containsEntry("flips", 5000L);
    assertThat(result.cost()).isEqualTo(MaxSatSolver.create("oll").solve(dense).cost());
    assertThat(solver.solve(dense, Limits.ticks(99)).stopReason()).contains(StopReason.TICK_LIMIT);
  }

  private static Cnf threeSat(int variables, int clauses) {
    Random random = new Random(1);
    Cnf.Builder formula = Cnf.builder();
    for (int i = 0; i < clauses; i++) {
      IntStream three = random.ints(1, variables + 1).distinct().limit(3);
      formula.add(three.map(v -> random.nextBoolean() ? v : -v).toArray());
    }
    return formula.build();
  }

  private static void check(State state) {
    FlatInstance problem = state.problem;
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

  static long falseWeight(FlatInstance problem, byte[] values, IntToLongFunction weight) {
    long total = 0;
    for (int clause = 0; clause < problem.clauseCount; clause++) {
      total += problem.holds(clause, values) ? 0 : weight.applyAsLong(clause);
    }
    return total;
  }
}
