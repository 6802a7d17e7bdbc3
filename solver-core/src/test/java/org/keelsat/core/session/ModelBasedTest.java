package org.keelsat.core.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AfterProperty;
import org.keelsat.SolverConfig;
import org.keelsat.core.testing.RandomConfigs;

/**
 * Random sequences of calls under random configurations, with every answer checked. {@code
 * -Dkeelsat.rounds=N} multiplies the work, and {@code -Dkeelsat.seed=S} explores other sequences.
 */
class ModelBasedTest {

  private static final long SEED = Long.getLong("keelsat.seed", 0);

  /** Threads that race may miss these altogether. Other tests make sure of them. */
  private static final Set<String> RARE =
      Set.of("look-ahead-nodes", "lucky-models", "history-moves", "reshuffles");

  /** These count in strategies that few lives draw, and that have tests of their own. */
  private static final Set<String> OF_RARE_STRATEGIES =
      Set.of("blocked-restarts", "first-arm-runs", "second-arm-runs", "random-decisions");

  private final Map<String, Long> totals = new TreeMap<>();
  private final Set<String> needed =
      new TreeSet<>(Set.of("restarts", "reductions", "compactions", "mode-switches", "walk-flips"));
  private boolean fewLives;
  private boolean failed;

  @Property(tries = 500, seed = "20261221", shrinking = ShrinkingMode.OFF)
  void everyAnswerHolds(@ForAll("seeds") long seed) {
    repeat(seed, random -> Scenario.run(random, RandomConfigs.next(random), false));
    needed.addAll(List.of("theory-implications", "theory-explanations", "theory-vetoes"));
    needed.addAll(
        List.of(
            "propagator-vetoes",
            "propagator-reasons",
            "propagator-clauses",
            "propagator-decisions"));
  }

  @Property(tries = 130, seed = "20261223", shrinking = ShrinkingMode.OFF)
  void everyAnswerHoldsWithThreadsAndInterrupts(@ForAll("seeds") long seed) {
    repeat(seed, random -> Scenario.run(random, RandomConfigs.threaded(random), true));
    totals.keySet().removeAll(RARE);
  }

  @Property(tries = 20, seed = "20261224", shrinking = ShrinkingMode.OFF)
  void deterministicThreadsRepeatTheirSearch(@ForAll("seeds") long seed) {
    repeat(
        seed,
        random -> {
          SolverConfig config =
              RandomConfigs.threaded(random).toBuilder().deterministic(true).build();
          long life = random.nextLong();
          Map<String, Long> counters = Scenario.run(new Random(life), config, false);
          SolverConfig inTurn = config.toBuilder().executor(Runnable::run).build();
          assertThat(Scenario.run(new Random(life), inTurn, false)).isEqualTo(counters);
          return counters;
        });
    fewLives = true;
  }

  /** Each round draws other lives from the same seeds. */
  IntStream rounds() {
    return IntStream.range(0, Integer.getInteger("keelsat.rounds", 1));
  }

  private void repeat(long seed, Function<Random, Map<String, Long>> scenario) {
    for (int round : rounds().toArray()) {
      long scenarioSeed = seed + 31 * SEED + 1_000_003L * round;
      try {
        scenario
            .apply(new Random(scenarioSeed))
            .forEach((name, count) -> totals.merge(name, count, Long::sum));
      } catch (AssertionError | RuntimeException failure) {
        failed = true;
        throw new AssertionError("scenario " + scenarioSeed + " failed", failure);
      }
    }
  }

  @Provide
  Arbitrary<Long> seeds() {
    return Arbitraries.randomValue(Random::nextLong);
  }

  /** A technique that never fires is not tested, so each counter must have moved. */
  @AfterProperty
  void everythingFired() {
    if (failed) {
      // A second failure would hide the first.
      return;
    } else if (fewLives) {
      assertThat(totals.get("worker-answers")).isPositive();
      return;
    }
    totals.keySet().removeAll(OF_RARE_STRATEGIES);
    assertThat(totals.keySet()).containsAll(needed);
    assertThat(totals).allSatisfy((name, count) -> assertThat(count).as(name).isPositive());
  }
}
