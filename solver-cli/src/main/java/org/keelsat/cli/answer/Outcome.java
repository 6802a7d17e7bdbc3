package org.keelsat.cli.answer;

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
public record Outcome(
    Status status, String answer, @Nullable Lines lines, Map<String, Long> counters) {
  /** Its count is that of a search that never began. */
  public static final Outcome STOPPED =
      new Outcome(Status.UNKNOWN, "", null, Map.of("conflicts", 0L));

  public Outcome {
    assert status != Status.UNKNOWN || lines == null : "literals follow only a whole answer";
  }

  public static Outcome of(Status status, String answer, @Nullable Lines lines) {
    return new Outcome(status, answer, lines, Map.of());
  }

  public static Outcome exactly(Status status, long found) {
    return of(status, "EXACTLY " + found, null);
  }

  public Outcome with(Map<String, Long> newCounters) {
    return new Outcome(status, answer, lines, newCounters);
  }
}
