package org.keelsat;

import java.io.Serializable;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The one implementation of {@link Limits}. */
record Bounds(@Nullable Duration time, long maxConflicts, long maxTicks)
    implements Limits, Serializable {
  static final Bounds NONE = new Bounds(null, Long.MAX_VALUE, Long.MAX_VALUE);

  static long check(long count, String unit) {
    if (count < 0) {
      throw new IllegalArgumentException("the " + unit + " limit is negative: " + count);
    }
    return count;
  }

  @Override
  public Limits and(Limits other) {
    Duration shorter = other.maxTime().orElse(null);
    if (shorter == null || (time != null && time.compareTo(shorter) < 0)) {
      shorter = time;
    }
    return new Bounds(
        shorter,
        Math.min(maxConflicts, other.maxConflicts()),
        Math.min(maxTicks, other.maxTicks()));
  }

  @Override
  public Optional<Duration> maxTime() {
    return Optional.ofNullable(time);
  }
}
