package org.keelsat.local;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;

import java.math.BigInteger;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.keelsat.Limits;
import org.keelsat.Request;
import org.keelsat.Solver;
import org.keelsat.SolverConfig;
import org.keelsat.StopReason;
import org.keelsat.local.Repository.Resolution;
import org.keelsat.logic.Formula;
import org.keelsat.logic.Logic;
import org.keelsat.logic.Sum;
import org.keelsat.query.Export;

class OptimizerTest {
  private static final int ROUNDS = Integer.getInteger("keelsat.rounds", 25);
  private static final Wcnf HARD = Instances.overconstrained(400, 300, 3000, 20, 1);

  private final Solver solver = Solver.create();
  private final Logic logic = Logic.of(solver);

  @Property(tries = 60, seed = "1", shrinking = ShrinkingMode.OFF)
  void everyAnswerOnALiveSolverIsThatOfBruteForce(@ForAll long seed) {
    new Scenario(seed, Solver.create(), Combination.Pace.USUAL).run(25);
  }

  /** With such short rounds, every search gets its turns and may be the one that ends a level. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void soIsEveryAnswerWhenAllSearchesTakePart(boolean withPropagator) {
    Map<String, Long> counters = new HashMap<>();
    for (long seed = 0; seed < ROUNDS; seed++) {
      SolverConfig config =
          SolverConfig.builder().tune("encoded-size", seed % 2 == 0 ? 0 : 1000).build();
      Scenario scenario =
          new Scenario(
              seed * 0x9E3779B97F4A7C15L, Solver.create(config), new Combination.Pace(8, 0));
      if (withPropagator) {
        scenario.addPropagator();
      }
      scenario.run(25);
      counters.putAll(scenario.counters);
    }
    assertThat(counters).containsKeys("cores", "cores from the last call", "neighbours", "bounds");
    assertThat(counters.containsKey("flips")).isEqualTo(!withPropagator);
    assertThat(counters.containsKey("tree passes")).isEqualTo(!withPropagator);
  }

  @Test
  void aSecondRequestThatDiffersInOneWishTakesAtMostHalfTheTicks() {
    double logarithms = 0;
    int repositories = 5;
    for (int seed = 0; seed < repositories; seed++) {
      int[] wishes = new Random(seed).ints(0, 2000).distinct().limit(21).toArray();
      int[] changed = IntStream.of(wishes).skip(1).toArray();
      Repository live = new Repository(2000, seed);
      live.resolve(IntStream.of(wishes).limit(20).toArray());
      Resolution second = live.resolve(changed);
      Resolution fresh = new Repository(2000, seed).resolve(changed);
      assertThat(second.optimum().isOptimal()).isTrue();
      assertThat(second.optimum().values()).isEqualTo(fresh.optimum().values());
      logarithms += Math.log((double) second.ticks() / (double) fresh.ticks());
    }
    assertThat(Math.exp(logarithms / repositories)).isLessThanOrEqualTo(0.5);
  }

  /** A table of the best worth for each size gives the optimum. */
  @Test
  void provesTheBestRucksack() {
    Random random = new Random(1);
    int room = 1000;
    long[] bestBySize = new long[room + 1];
    Sum size = Sum.count();
    Sum loss = Sum.count();
    for (int item = 1; item <= 200; item++) {
      int taken = 10 + random.nextInt(90);
      int worth = 10 + random.nextInt(90);
      size = size.plus(taken, Formula.of(item));
      loss = loss.plus(-worth, Formula.of(item));
      for (int used = room; used >= taken; used--) {
        bestBySize[used] = Math.max(bestBySize[used], bestBySize[used - taken] + worth);
      }
    }
    logic.add(size.atMost(room));
    Optimum best =
        Optimizer.of(logic).minimize(Request.of().within(Limits.ticks(30_000_000)), loss);
    assertThat(logic.isTrue(size.atMost(room), best.model())).isTrue();
    assertThat(best.isOptimal()).isTrue();
    assertThat(logic.value(loss, best.model()).longValueExact()).isEqualTo(-bestBySize[room]);
  }

  @Test
  void manyCallsLeaveTheFormulaAsItWas() {
    solver.add(1, 2).add(2, 3).add(1, 3).add(-1, 4);
    var before = Export.of(solver).formula();
    for (int call = 0; call < 300; call++) {
      Sum cost = Sum.of(new long[] {1, 1, 1}, 1, 2, 3).plus(call, Formula.of(1).xor(Formula.of(4)));
      assertThat(Optimizer.of(logic).minimize(Request.of(), cost).values())
          .containsExactly(BigInteger.TWO);
    }
    assertThat(Export.of(solver).formula()).isEqualTo(before);
  }

  @Test
  void eachWayOfStoppingGivesTheBestSoFarAndTheSolverGoesOn() {
    Sum cost = costOfHard();
    Optimizer optimizer = Optimizer.of(logic);
    long before = solver.statistics().ticks();
    Optimum byTicks = optimizer.minimize(Request.of().within(Limits.ticks(3_000_000)), cost);
    assertThat(solver.statistics().ticks() - before).isBetween(3_000_000L, 3_300_000L);
    assertBestSoFar(byTicks, StopReason.TICK_LIMIT);
    assertThat(optimizer.minimize(Request.of().within(Limits.time(Duration.ZERO)), cost))
        .extracting(Optimum::status, optimum -> optimum.stopReason().orElseThrow())
        .containsExactly(MaxSatStatus.UNKNOWN, StopReason.TIME_LIMIT);
    AtomicBoolean found = new AtomicBoolean();
    optimizer.onImprovement(optimum -> found.set(true));
    assertBestSoFar(
        optimizer.minimize(Request.of().until(found::get), cost), StopReason.INTERRUPTED);
    optimizer.onImprovement(optimum -> solver.interrupt());
    assertBestSoFar(optimizer.minimize(Request.of(), cost), StopReason.INTERRUPTED);
    assertThat(solver.solve().isSatisfiable()).isTrue();
  }

  @Test
  void aNewNameAvoidsTheRequestsNumbers() {
    Optimum best = Optimizer.of(logic).minimize(Request.of(1), Sum.count(Formula.variable("a")));
    assertThat(best.values()).containsExactly(BigInteger.ZERO);
  }

  @Test
  void aRefusedCallChangesNothingAndNoModelHasNoValues() {
    solver.add(1);
    Optimizer optimizer = Optimizer.of(logic);
    assertThatNullPointerException()
        .isThrownBy(() -> optimizer.minimize(Request.of(), Sum.count(Formula.of(7)), null));
    assertThat(solver.models()).hasSize(1);
    Optimum none = optimizer.minimize(Request.of(-1));
    assertThat(none.status()).isEqualTo(MaxSatStatus.UNSATISFIABLE);
    assertThatIllegalStateException().isThrownBy(none::values);
  }

  private Sum costOfHard() {
    solver.add(HARD.hardClauses());
    Sum cost = Sum.count();
    for (int clause = 0; clause < HARD.softClauses().clauseCount(); clause++) {
      cost = cost.plus(HARD.weight(clause), Formula.of(HARD.softClauses().clause(clause)).not());
    }
    return cost;
  }

  private static void assertBestSoFar(Optimum optimum, StopReason reason) {
    assertThat(optimum.stopReason()).contains(reason);
    assertThat(optimum.status()).isEqualTo(MaxSatStatus.SATISFIABLE);
    assertThat(Instances.cost(HARD, optimum.model()::isTrue))
        .hasValue(optimum.values().get(0).longValueExact());
    assertThat(optimum.lowerBounds().get(0)).isLessThan(optimum.values().get(0));
  }
}
