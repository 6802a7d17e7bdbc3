package org.keelsat.local.problem;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.keelsat.Limits;
import org.keelsat.StopReason;

/** The limits of one call, and what it has spent. Its checks throw {@link Stopped}. */
public final class MaxSatBudget {
  private static final int WORK_BETWEEN_LOOKS = 1 << 14;
  private static final long FOREVER_SECONDS = 100L * 365 * 24 * 3600;

  private final long start = System.nanoTime();
  private final long maxNanos;
  private final long maxTicks;
  private final long maxConflicts;
  private final Map<String, Long> counters = new LinkedHashMap<>();
  private long ticks;
  private long conflicts;
  private long workSinceLook;
  private volatile boolean interrupted;
  private final Supplier<@Nullable StopReason> outerCall;

  /** Starts the clock. */
  public MaxSatBudget(Limits limits) {
    this(limits, () -> null);
  }

  /** The same within a solver's call, which gives its reason once it must stop. */
  public MaxSatBudget(Limits limits, Supplier<@Nullable StopReason> outerCall) {
    this.outerCall = outerCall;
    Duration time = limits.maxTime().orElse(null);
    boolean timed = time != null && time.toSeconds() < FOREVER_SECONDS;
    maxNanos = time != null && timed ? time.toNanos() : Long.MAX_VALUE;
    maxTicks = limits.maxTicks();
    maxConflicts = limits.maxConflicts();
  }

  /** Stops the search. Any thread may call it. */
  public void interrupt() {
    interrupted = true;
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

  /** Charges some ticks and checks every limit. It returns only to say that work may go on. */
  public boolean spend(long moreTicks) {
    ticks += moreTicks;
    check();
    return true;
  }

  /** Returns the limits of one solve, which ends with this budget's counts at the latest. */
  public Limits limitsOfCall(long mostTicks, long mostConflicts) {
    return Limits.ticks(Math.min(mostTicks, ticksLeft()))
        .and(Limits.conflicts(Math.min(mostConflicts, conflictsLeft())));
  }

  /** Tells whether the time is up or the search is interrupted, without throwing. */
  public boolean isCalledOff() {
    return reasonByClock() != null;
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
    StopReason reason = reasonByClock();
    if (reason != null) {
      throw new Stopped(reason);
    }
  }

  private @Nullable StopReason reasonByClock() {
    if (interrupted || Thread.currentThread().isInterrupted()) {
      return StopReason.INTERRUPTED;
    } else if (maxNanos != Long.MAX_VALUE && System.nanoTime() - start >= maxNanos) {
      return StopReason.TIME_LIMIT;
    }
    return outerCall.get();
  }
}
