package org.keelsat.core.store;

import java.time.Duration;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.keelsat.Limits;
import org.keelsat.Request;
import org.keelsat.StopReason;

/** Decides when the running call must stop. Once it has said so, it says so until the next call. */
public final class Budget {
  /** Well under a millisecond of work, yet enough to make reading the clock free. */
  private static final int TICKS_BETWEEN_POLLS = 10_000;

  private static final int STEPS_BETWEEN_POLLS = 32;

  /** Longer limits would overflow a difference of nanoseconds, and never fire anyway. */
  private static final long LONGEST_SECONDS = 100L * 365 * 24 * 3600;

  private record Bounds(boolean timed, long deadline, long conflicts, long ticks) {}

  private final Counters counters;
  private volatile boolean interrupted;
  private @Nullable StopReason reason;
  private @Nullable Halt halt;
  private @Nullable Request request;
  private boolean timed;
  private long deadline;
  private long conflictLimit;
  private long tickLimit;
  private long nextPoll;
  private int steps;

  Budget(Counters counters) {
    this.counters = counters;
  }

  /** Starts a call. An interrupt from before now is forgotten. */
  public void start(Limits limits) {
    interrupted = false;
    restart(limits);
  }

  /** Starts the next part of a call, which an interrupt since the last part stops. */
  public void restart(Limits limits) {
    reason = null;
    Duration time = limits.maxTime().orElse(null);
    timed = false;
    if (time != null && time.toSeconds() < LONGEST_SECONDS) {
      timed = true;
      deadline = System.nanoTime() + time.toNanos();
    }
    conflictLimit = saturatedSum(counters.conflicts, limits.maxConflicts());
    tickLimit = saturatedSum(counters.ticks, limits.maxTicks());
    nextPoll = 0;
  }

  /** Runs some tidying without limits, also inside a call, whose own then hold again. */
  public void unlimited(Runnable work) {
    boolean wasInterrupted = interrupted;
    Bounds outer = bounds();
    start(Limits.none());
    work.run();
    interrupted |= wasInterrupted;
    restore(outer);
  }

  /** Runs a part of the call within narrower limits. Its own end leaves no trace. */
  public <T> T narrowed(Limits limits, Supplier<T> part) {
    Bounds outer = bounds();
    restart(limits);
    deadline = outer.timed && (!timed || outer.deadline - deadline < 0) ? outer.deadline : deadline;
    timed |= outer.timed;
    conflictLimit = Math.min(conflictLimit, outer.conflicts);
    tickLimit = Math.min(tickLimit, outer.ticks);
    T result = part.get();
    // A cancellation may not be true a second time.
    interrupted |= reason == StopReason.INTERRUPTED;
    restore(outer);
    return result;
  }

  /** Stops at this request's cancellation too, or at none for null. */
  public void heed(@Nullable Request newRequest) {
    request = newRequest;
  }

  /** Stops at this halt too, or at none for null. */
  public void follow(@Nullable Halt newHalt) {
    halt = newHalt;
  }

  /** Forgets a stop at a halt. Any other reason is found again. */
  public void reopen() {
    reason = null;
    nextPoll = 0;
  }

  /** May be called by any thread. */
  public void interrupt() {
    interrupted = true;
  }

  /** Cheap enough for every step of a loop that counts its ticks. */
  public boolean isSpent() {
    return (counters.ticks >= nextPoll || counters.conflicts >= conflictLimit) && poll();
  }

  /** For steps that call strategies, which may charge no ticks for their work. */
  public boolean isSpentAfterStep() {
    return ++steps % STEPS_BETWEEN_POLLS == 0 ? poll() : isSpent();
  }

  /** Looks at every limit now, for loops that count no ticks. */
  public boolean poll() {
    if (reason == null) {
      reason = findReason();
    }
    nextPoll = reason != null ? 0 : Math.min(tickLimit, counters.ticks + TICKS_BETWEEN_POLLS);
    return reason != null;
  }

  public StopReason reason() {
    if (reason == null) {
      throw new IllegalStateException("the call was not stopped");
    }
    return reason;
  }

  private Bounds bounds() {
    return new Bounds(timed, deadline, conflictLimit, tickLimit);
  }

  private void restore(Bounds outer) {
    timed = outer.timed;
    deadline = outer.deadline;
    conflictLimit = outer.conflicts;
    tickLimit = outer.ticks;
    reopen();
  }

  private @Nullable StopReason findReason() {
    if (interrupted
        || Thread.currentThread().isInterrupted()
        || (request != null && request.isCancelled())) {
      return StopReason.INTERRUPTED;
    } else if (counters.conflicts >= conflictLimit) {
      return StopReason.CONFLICT_LIMIT;
    } else if (counters.ticks >= tickLimit) {
      return StopReason.TICK_LIMIT;
    } else if (isPastDeadline()) {
      return StopReason.TIME_LIMIT;
    }
    return halt != null && halt.stops(this) ? StopReason.INTERRUPTED : null;
  }

  /** Tells a thread that was started after the call whether its time is up or it is interrupted. */
  boolean isCalledOff() {
    return interrupted || isPastDeadline();
  }

  private boolean isPastDeadline() {
    return timed && System.nanoTime() - deadline >= 0;
  }

  private static long saturatedSum(long used, long allowed) {
    return allowed > Long.MAX_VALUE - used ? Long.MAX_VALUE : used + allowed;
  }
}
