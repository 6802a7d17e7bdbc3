package org.keelsat.cli;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.keelsat.ProofFormat;
import org.keelsat.SolverConfig;

/** What a command that runs the solver was asked to do. The time limit counts for each file. */
record SolveRequest(
    List<String> files,
    Question question,
    SolverConfig config,
    long timeLimitNanos,
    @Nullable Path proof,
    ProofFormat proofFormat,
    boolean strict,
    boolean quiet) {
  static final long NO_TIME_LIMIT = Long.MAX_VALUE;

  /**
   * Turns seconds, written with digits and perhaps a point, into nanoseconds.
   *
   * @throws NumberFormatException for any other text
   */
  static long nanosOf(String seconds) {
    for (int i = 0; i < seconds.length(); i++) {
      char c = seconds.charAt(i);
      if (c != '.' && (c < '0' || c > '9')) {
        throw new NumberFormatException(seconds);
      }
    }
    return (long) (Double.parseDouble(seconds) * 1e9);
  }
}
