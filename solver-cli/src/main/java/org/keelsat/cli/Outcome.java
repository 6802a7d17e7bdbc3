package org.keelsat.cli;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.keelsat.Status;

/** How the work on one file ended. There are values just if the status is SATISFIABLE. */
record Outcome(
    Status status,
    @Nullable ValueLines values,
    Map<String, Long> counters,
    @Nullable Throwable failure) {
  /** Stopped before the search began. */
  static final Outcome UNSTARTED = new Outcome(Status.UNKNOWN, null, Map.of("conflicts", 0L), null);

  static Outcome failed(Throwable failure) {
    return new Outcome(Status.UNKNOWN, null, Map.of(), failure);
  }
}
