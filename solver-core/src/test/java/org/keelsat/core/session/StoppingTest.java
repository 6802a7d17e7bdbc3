package org.keelsat.core.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.keelsat.core.session.Fixtures.GUARD;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.keelsat.Limits;
import org.keelsat.Result;
import org.keelsat.Solver;
import org.keelsat.Status;
import org.keelsat.StopReason;
import org.keelsat.core.testing.Formulas;

/** Limits and interrupts. A solver that misses one searches for hours, hence the timeout. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class StoppingTest {
  private final Solver solver = Fixtures.endless();

  @Test
  void aConflictLimitCountsForEachCallAnew() {
    Limits limits = Limits.conflicts(70);
    for (int call = 1; call <= 3; call++) {
      assertThat(solver.solve(limits, GUARD).stopReason()).isEqualTo(StopReason.CONFLICT_LIMIT);
      assertThat(solver.statistics().conflicts()).isEqualTo(70L * call);
    }
  }

  @Test
  void aTickLimitCountsForEachCallAnew() {
    Limits limits = Limits.ticks(50_000);
    for (int call = 0; call < 3; call++) {
      long before = solver.statistics().ticks();
      assertStopped(solver.solve(limits, GUARD), StopReason.TICK_LIMIT);
      assertThat(solver.statistics().ticks() - before).isBetween(50_000L, 60_000L);
    }
  }

  @Test
  void aTimeLimitCountsForEachCallAnew() {
    Duration allowed = Duration.ofMillis(40);
    Limits limits = Limits.time(allowed);
    for (int call = 0; call < 2; call++) {
      long start = System.nanoTime();
      Result result = solver.solve(limits, GUARD);
      assertThat(System.nanoTime() - start).isGreaterThanOrEqualTo(allowed.toNanos());
      assertStopped(result, StopReason.TIME_LIMIT);
    }
  }

  @Test
  void limitsOfZeroAllowNoSearch() {
    for (Limits zero : List.of(Limits.time(Duration.ZERO), Limits.conflicts(0), Limits.ticks(0))) {
      assertThat(solver.solve(zero, GUARD).status()).isEqualTo(Status.UNKNOWN);
    }
    assertThat(solver.statistics().decisions()).isZero();
  }

  @Test
  void theLargestLimitsDoNotOverflow() {
    solver.solve(Limits.conflicts(5), GUARD);
    Limits vast =
        Limits.time(Duration.ofSeconds(Long.MAX_VALUE))
            .and(Limits.ticks(Long.MAX_VALUE - 1))
            .and(Limits.conflicts(Long.MAX_VALUE - 1));
    assertThat(solver.solve(vast, -GUARD).isSatisfiable()).isTrue();
  }

  @Test
  void shortCallsAddUpToAnAnswer() {
    for (Limits slice : List.of(Limits.conflicts(1), Limits.ticks(100))) {
      Solver sliced = Solver.create().add(Formulas.cnf(Formulas.pigeons(6)));
      int calls = 1;
      while (!sliced.solve(slice).isUnsatisfiable()) {
        assertThat(++calls).isLessThan(100_000);
      }
      assertThat(calls).isGreaterThan(100);
    }
  }

  @Test
  void anotherThreadInterruptsARunningSolve() {
    assertStopped(solveWhileAnotherThreadRuns(solver::interrupt), StopReason.INTERRUPTED);
    assertThat(Thread.currentThread().isInterrupted()).isFalse();
  }

  @Test
  void interruptingTheThreadStopsEachSolveAndLeavesItsFlagSet() {
    Result result = solveWhileAnotherThreadRuns(Thread.currentThread()::interrupt);
    Result next = solver.solve(GUARD);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(next.stopReason()).isEqualTo(StopReason.INTERRUPTED);
    assertStopped(result, StopReason.INTERRUPTED);
  }

  @Test
  void anInterruptWhileIdleIsForgotten() {
    solver.interrupt();
    assertStopped(solver.solve(Limits.conflicts(500), GUARD), StopReason.CONFLICT_LIMIT);
  }

  @Test
  void theLatestListenerHearsEveryThousandthConflictAndMayInterrupt() {
    List<Long> heard = new ArrayList<>();
    solver.onProgress(statistics -> heard.add(-1L));
    solver.onProgress(
        statistics -> {
          heard.add(statistics.conflicts());
          if (heard.size() == 3) {
            solver.interrupt();
          }
        });
    solver.solve(Limits.conflicts(1500), GUARD);
    assertStopped(solver.solve(GUARD), StopReason.INTERRUPTED);
    assertThat(heard).containsExactly(1000L, 2000L, 3000L);
  }

  /** The first report of progress proves that the solve has begun. */
  private Result solveWhileAnotherThreadRuns(Runnable action) {
    CompletableFuture<Boolean> begun = new CompletableFuture<>();
    CompletableFuture<Void> done = begun.thenRunAsync(action, task -> new Thread(task).start());
    Result result = solver.onProgress(statistics -> begun.complete(true)).solve(GUARD);
    done.join();
    return result;
  }

  private void assertStopped(Result result, StopReason reason) {
    assertThat(result.stopReason()).isEqualTo(reason);
    assertThat(solver.solve(-GUARD, 1).model().isTrue(1)).as("the solver goes on").isTrue();
  }
}
