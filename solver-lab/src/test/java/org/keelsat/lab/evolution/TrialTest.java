package org.keelsat.lab.evolution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.keelsat.Limits;
import org.keelsat.heuristics.evolved.Expression;
import org.keelsat.heuristics.evolved.Scored;
import org.keelsat.lab.experiment.Configuration;
import org.keelsat.lab.experiment.InstanceSource;
import org.keelsat.lab.experiment.Job;
import org.keelsat.lab.experiment.Row.Outcome;
import org.keelsat.lab.experiment.WireRunner;
import org.keelsat.lab.generate.Generator;

class TrialTest {
  private static final Configuration BASE = Configuration.parse("minisat");
  private static final InstanceSource ANY =
      InstanceSource.generated(() -> Generator.pigeonhole(2, 2));
  private static final Job JOB = new Job(BASE, ANY, 0, Limits.none());
  private static final Baseline BASELINE = baseline(100, 200, 900);

  private static Baseline baseline(long... costs) {
    return new Baseline(
        Arrays.stream(costs)
            .mapToObj(
                cost -> new Baseline.Case(ANY, WireRunner.row(JOB, Outcome.SATISFIABLE, cost)))
            .toList());
  }

  private static Trial trial(int strikes, double progress) {
    List<Objective> ticks = List.of(Objective.TICKS);
    Plan plan =
        new Plan(
            Heuristic.Role.BRANCHING,
            BASE,
            Limits.ticks(2000),
            ticks,
            2,
            3,
            strikes,
            0,
            false,
            1,
            null);
    Candidate candidate = new Candidate(0, Expression.parse("s", Scored.VARIABLES), List.of());
    return new Trial(candidate, plan, BASELINE, progress);
  }

  private static long run(Trial trial, Outcome outcome, long cost) {
    assertThat(trial.isOver()).isFalse();
    long cutOff = trial.nextJob().limits().maxTicks();
    trial.record(WireRunner.row(JOB, outcome, cost));
    return cutOff;
  }

  @Test
  void theCutOffFallsFromThriceTheBaseOrItsMeanToOnce() {
    long[][] expected = {{1200, 1200, 2000}, {800, 800, 1800}, {400, 400, 900}};
    for (int step = 0; step < expected.length; step++) {
      Trial trial = trial(1, step / 2.0);
      for (long cutOff : expected[step]) {
        assertThat(run(trial, Outcome.SATISFIABLE, 100)).isEqualTo(cutOff);
      }
      assertThat(trial.isOver()).isTrue();
      assertThat(trial.scores()).containsExactly(0.25);
    }
  }

  @Test
  void theLastStrikeChargesForTheRunsThatAreLeft() {
    Trial trial = trial(1, 1);
    run(trial, Outcome.SATISFIABLE, 300);
    run(trial, Outcome.UNKNOWN, 400);
    assertThat(trial.isOver()).isTrue();
    assertThat(trial.scores()).containsExactly((300 + 1200 + 2700) / 1200.0);
  }

  @Test
  void samplesFavourEasyInstancesAtFirstAndNoneAtLast() {
    SplittableRandom random = new SplittableRandom(1);
    for (int progress = 0; progress <= 1; progress++) {
      double at = progress;
      long easiest =
          Stream.generate(() -> BASELINE.sample(1, at, random).total(Objective.TICKS))
              .limit(3000)
              .filter(cost -> cost == 100)
              .count();
      assertThat(easiest).isCloseTo(progress == 0 ? 1500 : 1000, within(90L));
    }
    assertThat(BASELINE.sample(9, 0, random).cases())
        .containsExactlyInAnyOrderElementsOf(BASELINE.cases());
  }
}
