package org.keelsat.core.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.keelsat.core.session.Fixtures.GUARD;
import static org.keelsat.core.session.Fixtures.counter;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.keelsat.Cnf;
import org.keelsat.Limits;
import org.keelsat.Result;
import org.keelsat.Solver;
import org.keelsat.SolverConfig;
import org.keelsat.StopReason;
import org.keelsat.Technique;
import org.keelsat.core.testing.Formulas;
import org.keelsat.spi.RestartPolicy;
import org.keelsat.spi.StrategyFactory;

/** The contracts with several threads. Their answers are checked in {@link ModelBasedTest}. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class PortfolioTest {
  private static final Cnf HARD = Formulas.cnf(Formulas.pigeons(8));

  private static SolverConfig.Builder threads(int count, boolean deterministic) {
    return SolverConfig.builder().threads(count).deterministic(deterministic);
  }

  @Test
  void workersMoveOnTheMapAndReshuffle() {
    Solver solver = Fixtures.hurried(threads(8, true).historyMap(true).executor(Runnable::run));
    Fixtures.endless(solver).solve(Limits.conflicts(500), GUARD);
    assertThat(Fixtures.counter(solver, "history-moves")).isPositive();
    assertThat(Fixtures.counter(solver, "reshuffles")).isPositive();
  }

  @Test
  void anEasyCallWakesNoWorkerAndSearchesAsOneThreadDoes() {
    AtomicInteger tasks = new AtomicInteger();
    Cnf easy = Formulas.cnf(Formulas.pigeons(5));
    Solver many =
        Solver.create(threads(8, false).executor(task -> tasks.incrementAndGet()).build());
    Solver one = Solver.create();
    assertThat(many.add(easy).solve().status()).isEqualTo(one.add(easy).solve().status());
    assertThat(tasks).hasValue(0);
    assertThat(many.statistics().counters()).containsAllEntriesOf(one.statistics().counters());
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void limitsStopAllAndLeaveNoThread(boolean deterministic) {
    Set<Thread> used = ConcurrentHashMap.newKeySet();
    StrategyFactory<RestartPolicy> noting =
        search ->
            () -> {
              used.add(Thread.currentThread());
              return false;
            };
    Solver solver =
        Fixtures.endless(Solver.create(threads(3, deterministic).restart(noting).build()));
    assertThat(solver.solve(Limits.conflicts(3000), GUARD).stopReason())
        .isEqualTo(StopReason.CONFLICT_LIMIT);
    assertThat(solver.statistics().conflicts()).isEqualTo(3000);
    while (used.size() == 1) {
      solver.solve(Limits.conflicts(3000), GUARD);
    }
    assertThat(solver.solve(Limits.ticks(2_000_000), GUARD).stopReason())
        .isEqualTo(StopReason.TICK_LIMIT);
    assertThat(solver.solve(Limits.time(Duration.ofMillis(200)), GUARD).stopReason())
        .isEqualTo(StopReason.TIME_LIMIT);
    assertThat(used).filteredOn(Thread::isAlive).containsExactly(Thread.currentThread());
    assertThat(solver.solve(-GUARD).isSatisfiable()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void interruptsStopAll(boolean deterministic) {
    Solver solver = Fixtures.endless(Solver.create(threads(4, deterministic).build()));
    solver.onProgress(statistics -> solver.interrupt());
    assertThat(solver.solve(GUARD).stopReason()).isEqualTo(StopReason.INTERRUPTED);
    solver.onProgress(statistics -> Thread.currentThread().interrupt());
    Result result = solver.solve(GUARD);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(result.stopReason()).isEqualTo(StopReason.INTERRUPTED);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aWorkersFailureReachesTheCaller(boolean deterministic) {
    AtomicInteger made = new AtomicInteger();
    RuntimeException failure = new UnsupportedOperationException("only in a worker");
    StrategyFactory<RestartPolicy> failing =
        search -> {
          boolean first = made.getAndIncrement() == 0;
          return () -> {
            if (!first) {
              throw failure;
            }
            return false;
          };
        };
    Solver solver =
        Fixtures.endless(Solver.create(threads(2, deterministic).restart(failing).build()));
    assertThatThrownBy(() -> solver.solve(GUARD)).isSameAs(failure);
    Fixtures.assertRefusesCalls(solver, "only in a worker");
  }

  @Test
  @Tag("slow")
  void everyKindOfExecutorGivesTheSameDeterministicSearch() {
    ExecutorService pool = Executors.newSingleThreadExecutor();
    Map<String, Long> expected = refute(threads(5, true).historyMap(true));
    assertThat(expected.get("imported-clauses")).isPositive();
    for (Executor executor : executors(pool)) {
      assertThat(refute(threads(5, true).historyMap(true).executor(executor))).isEqualTo(expected);
    }
    assertThat(pool.isShutdown()).isFalse();
    pool.shutdown();
  }

  @Test
  @Tag("slow")
  void aSolveDoesWithoutTheTasksThatAnExecutorDoesNotRun() {
    for (Executor executor : executors(task -> {})) {
      assertThat(refute(threads(3, false).executor(executor)).get("worker-ticks")).isZero();
    }
  }

  @Test
  void aConfigurationTravelsWithoutItsExecutor() throws IOException, ClassNotFoundException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(threads(3, true).hints("rh").executor(Runnable::run).build());
    }
    SolverConfig read =
        (SolverConfig)
            new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    assertThat(read.executor()).isEmpty();
    assertThat(read.isDeterministic()).isTrue();
    assertThat(read.hints()).isPresent();
  }

  @Test
  void workersKeepTheirEnginesOverScopes() {
    AtomicInteger made = new AtomicInteger();
    StrategyFactory<RestartPolicy> counting =
        search -> {
          made.incrementAndGet();
          return () -> false;
        };
    Solver solver =
        Solver.create(threads(2, true).restart(counting).disable(Technique.COMPACTION).build());
    for (int round = 0; round < 3; round++) {
      long before = counter(solver, "worker-ticks");
      assertThat(solver.push().add(Formulas.cnf(Formulas.pigeons(7))).solve().isUnsatisfiable())
          .isTrue();
      assertThat(counter(solver, "worker-ticks")).isGreaterThan(before);
      assertThat(solver.pop().solve().isSatisfiable()).isTrue();
    }
    assertThat(made).hasValue(2);
  }

  private static List<Executor> executors(Executor another) {
    Executor refusing =
        task -> {
          throw new RejectedExecutionException();
        };
    return List.of(another, refusing, Runnable::run);
  }

  private static Map<String, Long> refute(SolverConfig.Builder config) {
    // With added variables the pigeons would be refuted before any clause is shared.
    try (Solver solver = Solver.create(config.disable(Technique.VARIABLE_ADDITION).build())) {
      assertThat(solver.add(HARD).solve().isUnsatisfiable()).isTrue();
      return solver.statistics().counters();
    }
  }
}
