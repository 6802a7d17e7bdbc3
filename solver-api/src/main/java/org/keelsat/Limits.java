package org.keelsat;

import java.time.Duration;
import java.util.Optional;

/**
 * What one call may spend before it answers {@link Status#UNKNOWN}. Immutable; each call that is
 * given the same limits counts anew. Combine them with {@link #and}:
 *
 * <pre>{@code Limits.time(Duration.ofSeconds(5)).and(Limits.conflicts(100_000))}</pre>
 */
public sealed interface Limits permits Bounds {
  /** Returns limits that never stop a call. */
  static Limits none() {
    return Bounds.NONE;
  }

  /**
   * Limits the wall-clock time. The call returns within 100 ms of it, pauses of the JVM aside, on
   * formulas of up to about a million clauses. On larger ones it can take a few times that.
   *
   * @throws IllegalArgumentException if the duration is negative
   */
  static Limits time(Duration duration) {
    if (duration.isNegative()) {
      throw new IllegalArgumentException("the time limit is negative: " + duration);
    }
    return new Bounds(duration, Long.MAX_VALUE, Long.MAX_VALUE);
  }

  /**
   * Limits the number of conflicts, which stops every run at the same point.
   *
   * @throws IllegalArgumentException if the count is negative
   */
  static Limits conflicts(long count) {
    return new Bounds(null, Bounds.check(count, "conflict"), Long.MAX_VALUE);
  }

  /**
   * Limits the {@linkplain Statistics#ticks ticks}, which follow time more closely than conflicts
   * do, and also stop every run at the same point. The step that passes the limit is finished.
   *
   * @throws IllegalArgumentException if the count is negative
   */
  static Limits ticks(long count) {
    return new Bounds(null, Long.MAX_VALUE, Bounds.check(count, "tick"));
  }

  /** Returns limits that stop a call as soon as these or the others would. */
  Limits and(Limits other);

  /** Returns the time limit, if there is one. */
  Optional<Duration> maxTime();

  /** Returns the limit on conflicts, or {@code Long.MAX_VALUE}. */
  long maxConflicts();

  /** Returns the limit on ticks, or {@code Long.MAX_VALUE}. */
  long maxTicks();
}
