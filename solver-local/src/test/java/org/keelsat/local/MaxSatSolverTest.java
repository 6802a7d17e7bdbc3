package org.keelsat.local;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;
import org.keelsat.Limits;
import org.keelsat.StopReason;

/** The contracts that every algorithm keeps. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class MaxSatSolverTest {
  static final List<String> ALL = List.copyOf(MaxSatSolver.algorithms().keySet());

  /** Far beyond any proof. */
  private static final Wcnf HARD = Instances.overconstrained(400, 300, 3000, 20, 1);

  private static void assertBestSoFar(MaxSatResult result, StopReason reason) {
    assertThat(result.stopReason()).contains(reason);
    assertThat(result.status()).isEqualTo(MaxSatStatus.SATISFIABLE);
    assertThat(Instances.cost(HARD, result.model()::isTrue)).hasValue(result.cost());
  }

  @ParameterizedTest
  @FieldSource("ALL")
  void anInterruptFromAnotherThreadReturnsTheBestSoFar(String algorithm) throws Exception {
    CountDownLatch found = new CountDownLatch(1);
    MaxSatSolver solver =
        MaxSatSolver.create(algorithm).onImprovement((cost, model) -> found.countDown());
    FutureTask<MaxSatResult> solving = new FutureTask<>(() -> solver.solve(HARD));
    new Thread(solving).start();
    found.await();
    Thread.sleep(20);
    solver.interrupt();
    assertBestSoFar(solving.get(), StopReason.INTERRUPTED);
  }

  @ParameterizedTest
  @FieldSource("ALL")
  void aThreadsInterruptStopsItAndStaysSet(String algorithm) {
    MaxSatResult result =
        MaxSatSolver.create(algorithm)
            .onImprovement((cost, model) -> Thread.currentThread().interrupt())
            .solve(HARD);
    assertThat(Thread.interrupted()).isTrue();
    assertBestSoFar(result, StopReason.INTERRUPTED);
  }

  @ParameterizedTest
  @FieldSource("ALL")
  void eachLimitStopsItAndTicksRepeat(String algorithm) {
    MaxSatSolver solver = MaxSatSolver.create(algorithm).seed(5);
    solver.interrupt();
    MaxSatResult first = solver.solve(HARD, Limits.ticks(500_000));
    assertBestSoFar(first, StopReason.TICK_LIMIT);
    MaxSatResult second = solver.solve(HARD, Limits.ticks(500_000));
    assertThat(second.counters()).isEqualTo(first.counters());
    assertThat(second.cost()).isEqualTo(first.cost());
    assertThat(solver.solve(HARD, Limits.conflicts(10)).stopReason())
        .contains(StopReason.CONFLICT_LIMIT);
    assertThat(solver.solve(HARD, Limits.time(Duration.ofMillis(20))).stopReason())
        .contains(StopReason.TIME_LIMIT);
  }

  @ParameterizedTest
  @FieldSource("ALL")
  void aListenerCannotSolveAndItsExceptionReachesTheCaller(String algorithm) {
    MaxSatSolver solver = MaxSatSolver.create(algorithm);
    solver.onImprovement((cost, model) -> solver.solve(HARD));
    assertThatIllegalStateException()
        .isThrownBy(() -> solver.solve(HARD))
        .withMessageContaining("middle");
    solver.onImprovement((cost, model) -> solver.interrupt());
    assertBestSoFar(solver.solve(HARD), StopReason.INTERRUPTED);
  }

  @Test
  void theDefaultBringsInTheSolutionImprovingSearch() {
    MaxSatResult result = MaxSatSolver.create().solve(HARD, Limits.ticks(28_000_000));
    assertBestSoFar(result, StopReason.TICK_LIMIT);
    assertThat(result.counters()).containsKeys("flips", "cores", "neighbours");
    assertThat(result.lowerBound()).isPositive().isLessThan(result.cost());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "magic | choose from default, oll",
        "walksat(2) | noise must be a number from 0.0 to 1.0",
        "gforce(nois=1) | no parameter is named nois; gforce takes noise",
        "oll(1) | oll takes none",
        "pxsat(gforce) | base must be one of",
        "walksat(0.1, noise=0.2) | noise is given twice",
        "pxsat(sparrow | the ( at column 6 is never closed"
      })
  void refusesAWrongAlgorithm(String text, String cause) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> MaxSatSolver.create(text))
        .withMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "PXSAT ( WalkSAT(1E-1) , 2 ) | pxsat(base=walksat(noise=0.1), alpha=2)",
        "pxsat(ALPHA = 2) | pxsat(sparrow(0.347), 2)",
        "walksat() | walksat(0.5)"
      })
  void spellingsOfOneAlgorithmSearchAlike(String one, String other) {
    Limits limits = Limits.ticks(200_000);
    assertThat(MaxSatSolver.create(one).solve(HARD, limits).counters())
        .isEqualTo(MaxSatSolver.create(other).solve(HARD, limits).counters());
  }

  @ParameterizedTest
  @FieldSource("ALL")
  void costsOfAnySizeAreExactAndTheLongFormsRefuseThem(String algorithm) {
    BigInteger large = BigInteger.ONE.shiftLeft(64);
    Wcnf instance =
        Wcnf.builder().addSoft(large, 1).addSoft(large.add(large), -1).addSoft(3, 1, 2).build();
    MaxSatSolver solver = MaxSatSolver.create(algorithm);
    MaxSatResult result = solver.solve(instance, Limits.ticks(10_000));
    assertThat(instance.bigCost(result.model())).contains(result.bigCost());
    assertThat(result.bigCost()).isGreaterThanOrEqualTo(large);
    assertThatThrownBy(result::cost).isInstanceOf(ArithmeticException.class);
    assertThatThrownBy(() -> instance.weight(0)).isInstanceOf(ArithmeticException.class);
    assertThatThrownBy(() -> solver.onImprovement((cost, model) -> {}).solve(instance))
        .isInstanceOf(ArithmeticException.class);
  }

  @Test
  void aRefusedWeightChangesNothing() {
    Wcnf.Builder builder = Wcnf.builder().addSoft(Long.MAX_VALUE, 1);
    Wcnf before = builder.build();
    assertThatThrownBy(() -> builder.addSoft(BigInteger.TEN.pow(30), 0)).hasMessageContaining("0");
    assertThatThrownBy(() -> builder.addSoft(-1, 2)).hasMessageContaining("negative");
    assertThat(builder.build()).isEqualTo(before);
  }
}
