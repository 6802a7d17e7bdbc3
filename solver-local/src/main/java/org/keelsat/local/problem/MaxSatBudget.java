package org.keelsat.local.problem;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.keelsat.Limits;
import org.keelsat.Result;
import org.keelsat.Solver;
import org.keelsat.StopReason;

/** The limits of one call, and what it has spent. Its checks throw {@link Stopped}. */
public final class MaxSatBudget {
  private static final int WORK_BETWEEN_LOOKS = 1 << 14;
  private static final long FOREVER_SECONDS = 100L * 365 * 24 * 3600;
  private static final long PATIENCE_NANOS = 200_000;

  private final long start = System.nanoTime();
  private final long maxNanos;
  private final long maxTicks;
  private final long maxConflicts;
  private final Map<String, Long> counters = new LinkedHashMap<>();
  private long ticks;
  private long conflicts;
  private long workSinceLook;
  private volatile boolean interrupted;
  private volatile @Nullable Solver solving;

  /** Starts the clock. */
  public MaxSatBudget(Limits limits) {
    Duration time = limits.maxTime().orElse(null);
    boolean timed = time != null && time.toSeconds() < FOREVER_SECONDS;
    maxNanos = time != null && timed ? time.toNanos() : Long.MAX_VALUE;
    maxTicks = limits.maxTicks();
    maxConflicts = limits.maxConflicts();
  }

  /** Stops the search. Any thread may call it. */
  public void interrupt() {
    interrupted = true;
    // A solver ignores an interrupt that comes just before its call, so this one is repeated.
    for (Solver solver = solving; solver != null; solver = solving) {
      solver.interrupt();
      LockSupport.parkNanos(PATIENCE_NANOS);
    }
  }

  /** Notes work that costs no ticks, and now and then checks the clock and for interrupts. */
  public void poll(int work) {
    workSinceLook += work + 1L;
    if (workSinceLook >= WORK_BETWEEN_LOOKS) {
      workSinceLook = 0;
      checkClock();
    }
  }

  /** Adds to what is spent, without checking. */
  public void charge(long moreTicks, long moreConflicts) {
    ticks += moreTicks;
    conflicts += moreConflicts;
  }

  /** Checks every limit. */
  public void check() {
    checkClock();
    if (ticks >= maxTicks) {
      throw new Stopped(StopReason.TICK_LIMIT);
    } else if (conflicts >= maxConflicts) {
      throw new Stopped(StopReason.CONFLICT_LIMIT);
    }
  }

  /** Returns the ticks spent. */
  public long ticks() {
    return ticks;
  }

  /** Returns the ticks that may still be spent. */
  public long ticksLeft() {
    return Math.max(0, maxTicks - ticks);
  }

  /** Returns the conflicts that may still be spent. */
  public long conflictsLeft() {
    return Math.max(0, maxConflicts - conflicts);
  }

  /** Makes one call, which ends with this budget at the latest. The caller charges it. */
  public Result solve(Solver solver, long mostTicks, long mostConflicts, int[] assumptions) {
    Limits limits =
        Limits.ticks(Math.min(mostTicks, ticksLeft()))
            .and(Limits.conflicts(Math.min(mostConflicts, conflictsLeft())));
    if (maxNanos != Long.MAX_VALUE) {
      long left = Math.max(0, maxNanos - (System.nanoTime() - start));
      limits = limits.and(Limits.time(Duration.ofNanos(left)));
    }
    solving = solver;
    try {
      check();
      return solver.solve(limits, assumptions);
    } finally {
      solving = null;
    }
  }

  /** Adds to a counter that is shown to the user. */
  public void count(String name, long amount) {
    counters.put(name, counters.getOrDefault(name, 0L) + amount);
  }

  /** Returns a copy of the counters. */
  public Map<String, Long> counters() {
    Map<String, Long> all = new LinkedHashMap<>(counters);
    all.put("ticks", ticks);
    return all;
  }

  private void checkClock() {
    if (interrupted || Thread.currentThread().isInterrupted()) {
      throw new Stopped(StopReason.INTERRUPTED);
    } else if (maxNanos != Long.MAX_VALUE && System.nanoTime() - start >= maxNanos) {
      throw new Stopped(StopReason.TIME_LIMIT);
    }
  }
}
