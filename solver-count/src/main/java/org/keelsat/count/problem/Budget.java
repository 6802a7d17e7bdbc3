package org.keelsat.count.problem;

import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.keelsat.Limits;
import org.keelsat.Result;
import org.keelsat.Solver;
import org.keelsat.Statistics;
import org.keelsat.Status;

/** What one call may spend. Each method throws {@link Stopped} once that is gone. */
public final class Budget {
  private static final long TICKS_BETWEEN_CHECKS = 1 << 16;

  private final Limits limits;
  private final long startNanos = System.nanoTime();
  private final long maxBytes;
  private long ticks;
  private long conflicts;
  private long bytes;
  private long nextCheck;

  /** Leaves half of the heap to the caller and to the collector. */
  public Budget(Limits limits) {
    this(limits, Runtime.getRuntime().maxMemory() / 2);
  }

  public Budget(Limits limits, long maxBytes) {
    this.limits = Objects.requireNonNull(limits, "limits");
    this.maxBytes = maxBytes;
  }

  public long ticks() {
    return ticks;
  }

  public long maxBytes() {
    return maxBytes;
  }

  public void spend(long work) {
    ticks += work;
    if (ticks >= nextCheck) {
      check();
    }
  }

  public void countConflict() {
    if (++conflicts > limits.maxConflicts()) {
      throw new Stopped("a limit is reached");
    }
  }

  /** Counts memory that is about to be taken. */
  public void claim(long size) {
    bytes += size;
    if (bytes > maxBytes) {
      throw new Stopped("the memory is spent");
    }
  }

  public void release(long size) {
    bytes -= size;
    assert bytes >= 0;
  }

  /** Runs a call of a solver within what is left, and counts what it spends. */
  public <T> T lend(Solver solver, Function<Limits, T> call) {
    Statistics before = solver.statistics();
    T answer = call.apply(left());
    Statistics after = solver.statistics();
    ticks += after.ticks() - before.ticks();
    conflicts += after.conflicts() - before.conflicts();
    check();
    return answer;
  }

  /** Returns an answer that is not unknown. */
  public Result solve(Solver solver, int... assumptions) {
    Result result = lend(solver, left -> solver.solve(left, assumptions));
    if (result.status() == Status.UNKNOWN) {
      throw new Stopped("a limit is reached");
    }
    return result;
  }

  private Limits left() {
    Limits left =
        Limits.ticks(Math.max(0, limits.maxTicks() - ticks))
            .and(Limits.conflicts(Math.max(0, limits.maxConflicts() - conflicts)));
    return timeLeft().map(Limits::time).map(left::and).orElse(left);
  }

  private Optional<Duration> timeLeft() {
    return limits
        .maxTime()
        .map(time -> time.minusNanos(System.nanoTime() - startNanos))
        .map(time -> time.isNegative() ? Duration.ZERO : time);
  }

  private void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw new Stopped("interrupted");
    } else if (ticks > limits.maxTicks() || timeLeft().filter(Duration::isZero).isPresent()) {
      throw new Stopped("a limit is reached");
    }
    nextCheck = ticks + Math.min(TICKS_BETWEEN_CHECKS, limits.maxTicks() - ticks);
  }
}
