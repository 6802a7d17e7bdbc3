package org.keelsat.core.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AfterProperty;

/**
 * Random sequences of calls under random configurations, with every answer checked. {@code
 * -Dkeelsat.rounds=N} multiplies the work, and {@code -Dkeelsat.seed=S} explores other sequences.
 */
class ModelBasedTest {
  private static final int ROUNDS = Integer.getInteger("keelsat.rounds", 1);
  private static final long SEED = Long.getLong("keelsat.seed", 0);

  private final Map<String, Long> totals = new TreeMap<>();

  @Property(tries = 1500, seed = "20261221", shrinking = ShrinkingMode.OFF)
  void everyAnswerHolds(@ForAll("seeds") long seed) {
    for (int round = 0; round < ROUNDS; round++) {
      long scenarioSeed = seed + 31 * SEED + 1_000_003L * round;
      try {
        Scenario.run(new Random(scenarioSeed))
            .forEach((name, count) -> totals.merge(name, count, Long::sum));
      } catch (AssertionError | RuntimeException failure) {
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
    assertThat(totals)
        .containsKeys("restarts", "reductions", "compactions", "mode-switches", "walk-flips")
        .allSatisfy((name, count) -> assertThat(count).as(name).isPositive());
  }
}
