package org.keelsat.cli;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.keelsat.Status;

/**
 * How a question ended.
 *
 * @param status UNKNOWN whenever the answer is not whole
 * @param answer what the {@code s} line says; empty if there is none left to print, or it was cut
 *     short
 * @param lines what follows the {@code s} line
 */
record Outcome(
    Status status,
    String answer,
    @Nullable LiteralLines lines,
    Map<String, Long> counters,
    @Nullable Throwable failure) {
  /** Its count is that of a search that never began. */
  static final Outcome STOPPED =
      new Outcome(Status.UNKNOWN, "", null, Map.of("conflicts", 0L), null);

  static Outcome of(Status status, String answer, @Nullable LiteralLines lines) {
    return new Outcome(status, answer, lines, Map.of(), null);
  }

  static Outcome exactly(Status status, long found) {
    return of(status, "EXACTLY " + found, null);
  }

  static Outcome failed(Throwable failure) {
    return new Outcome(Status.UNKNOWN, "", null, Map.of(), failure);
  }

  Outcome with(Map<String, Long> newCounters) {
    return new Outcome(status, answer, lines, newCounters, failure);
  }
}
