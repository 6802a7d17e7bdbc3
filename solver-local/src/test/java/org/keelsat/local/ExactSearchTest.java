package org.keelsat.local;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.keelsat.Limits;
import org.keelsat.local.problem.Incumbent;
import org.keelsat.local.problem.Level;
import org.keelsat.local.problem.MaxSatBudget;
import org.keelsat.local.problem.Stopped;
import org.keelsat.local.problem.TurnTaker;

class ExactSearchTest {
  private static final int ROUNDS = Integer.getInteger("keelsat.rounds", 600);

  @ParameterizedTest
  @ValueSource(strings = {"default", "oll", "linear"})
  void provesWhatBruteForceFinds(String algorithm) {
    Map<String, Long> counters = new HashMap<>();
    for (long seed = 0; seed < ROUNDS; seed++) {
      Wcnf instance = seed % 4 == 0 ? rivals(seed) : Instances.awkward(seed);
      OptionalLong optimum = Instances.optimum(instance);
      MaxSatResult result = MaxSatSolver.create(algorithm).seed(seed).solve(instance);
      assertThat(result.status())
          .as("seed " + seed)
          .isEqualTo(optimum.isPresent() ? MaxSatStatus.OPTIMAL : MaxSatStatus.UNSATISFIABLE);
      assertThat(result.stopReason()).isEmpty();
      if (optimum.isPresent()) {
        assertThat(optimum).as("seed " + seed).hasValue(result.cost());
        assertThat(Instances.cost(instance, result.model()::isTrue)).isEqualTo(optimum);
      }
      counters.putAll(result.counters());
    }
    if (algorithm.equals("oll")) {
      assertThat(counters).containsKeys("cores", "strata", "hardened terms", "at-most-one groups");
    }
  }

  @Test
  void branchAndBoundAloneProvesWhatBruteForceFinds() {
    for (long seed = 0; seed < ROUNDS; seed++) {
      Wcnf instance = seed % 4 == 0 ? rivals(seed) : Instances.awkward(seed);
      MaxSatBudget budget = new MaxSatBudget(Limits.none());
      Incumbent incumbent = new Incumbent(Optimization.objectiveOf(instance, budget), any -> {});
      TurnTaker search = new WcnfGround(instance, budget, incumbent, 0).branchAndBound().get();
      if (incumbent.objective().levels().stream().allMatch(ExactSearchTest::isLight)) {
        assertThatThrownBy(() -> Combination.runAlone(search)).isInstanceOf(Stopped.class);
        assertThat(Instances.optimum(instance))
            .as("seed " + seed)
            .isEqualTo(
                incumbent.isRefuted()
                    ? OptionalLong.empty()
                    : OptionalLong.of(incumbent.totals().get(0).longValueExact()));
      }
    }
  }

  private static boolean isLight(Level level) {
    return level.weight(0).bitLength() < 40;
  }

  /** With an even seed the weights are priority levels, and with an odd one only nearly so. */
  @ParameterizedTest
  @ValueSource(strings = {"default", "oll", "linear"})
  void weightsPastALongGiveWhatBruteForceFinds(String algorithm) {
    for (long seed = 0; seed < ROUNDS / 10; seed++) {
      Random random = new Random(seed * 0x9E3779B97F4A7C15L);
      Wcnf shape = Instances.overconstrained(8, 6, 20, 3, seed);
      Wcnf.Builder builder = Wcnf.builder();
      IntStream.range(0, 6).forEach(i -> builder.addHard(shape.hardClauses().clause(i)));
      for (int i = 0; i < 20; i++) {
        BigInteger weight = BigInteger.valueOf(shape.weight(i)).shiftLeft(31 * random.nextInt(4));
        builder.addSoft(
            weight.add(BigInteger.valueOf(seed % 2 * random.nextInt(3))),
            shape.softClauses().clause(i).toDimacs());
      }
      Wcnf instance = builder.build();
      MaxSatResult result = MaxSatSolver.create(algorithm).solve(instance);
      assertThat(result.isOptimal()).isTrue();
      assertThat(
              IntStream.range(0, 1 << 8)
                  .mapToObj(
                      bits -> instance.bigCost(l -> (bits >> (Math.abs(l) - 1)) % 2 == 1 == l > 0))
                  .flatMap(Optional::stream)
                  .min(BigInteger::compareTo))
          .contains(result.bigCost());
    }
  }

  /** These are too large for brute force, but the two proofs share no reasoning. */
  @Test
  @Tag("slow")
  void coresAndBoundsAgreeAndEveryEarlyAnswerBracketsThem() {
    long minimised = 0;
    for (long seed = 0; seed < ROUNDS / 20; seed++) {
      Wcnf instance = Instances.overconstrained(25, 50, 70, seed % 2 == 0 ? 1 : 30, seed);
      MaxSatResult byCores = MaxSatSolver.create("oll").solve(instance);
      minimised += byCores.counters().getOrDefault("terms minimised away", 0L);
      for (String algorithm : new String[] {"default", "oll", "linear"}) {
        MaxSatResult result = MaxSatSolver.create(algorithm).solve(instance);
        assertThat(result.isOptimal()).isTrue();
        assertThat(result.cost()).isEqualTo(byCores.cost());
        for (long ticks = 1; ticks < result.counters().get("ticks"); ticks *= 5) {
          MaxSatResult early = MaxSatSolver.create(algorithm).solve(instance, Limits.ticks(ticks));
          assertThat(byCores.cost())
              .isBetween(early.lowerBound(), early.hasModel() ? early.cost() : Long.MAX_VALUE);
          assertThat(early.stopReason().isEmpty()).isEqualTo(early.isOptimal());
        }
      }
    }
    assertThat(minimised).isPositive();
  }

  @Test
  void paysForMutuallyExclusiveWishesWithoutACore() {
    Wcnf.Builder builder = Wcnf.builder();
    for (int i = 1; i <= 60; i++) {
      builder.addSoft(i, i);
      for (int j = 1; j < i; j++) {
        builder.addHard(-i, -j);
      }
    }
    MaxSatResult result = MaxSatSolver.create("oll").solve(builder.build());
    assertThat(result.cost()).isEqualTo(59 * 60 / 2);
    assertThat(result.counters()).doesNotContainKey("cores");
  }

  /** Weighted independent set, with mixed signs and repeated edges. */
  private static Wcnf rivals(long seed) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    Wcnf.Builder builder = Wcnf.builder();
    int[] wishes = new int[9];
    int heaviest = 1 + random.nextInt(20);
    for (int i = 0; i < wishes.length; i++) {
      wishes[i] = random.nextBoolean() ? i + 1 : -i - 1;
      builder.addSoft(1 + random.nextInt(heaviest), wishes[i]);
    }
    for (int edges = random.nextInt(50); edges > 0; edges--) {
      int first = random.nextInt(8);
      int sign = random.nextInt(20) == 0 ? 1 : -1;
      builder.addHard(sign * wishes[first], -wishes[first + 1 + random.nextInt(8 - first)]);
    }
    return builder.build();
  }
}
