package org.keelsat.cli;

import java.io.IOException;
import org.keelsat.SolverConfig;

/** What a command asks about each file. */
interface Question {
  /** Returns what to create the file's solver with. */
  default SolverConfig configure(SolverConfig given, ReadAhead reader, Report report)
      throws IOException {
    return given;
  }

  /** Finds the answer, and reports what may be printed ahead of it. An interrupt stops it. */
  Outcome ask(Feed feed, Report report) throws IOException;

  /** Returns what the {@code s} line says when the work was stopped after so many findings. */
  default String cutShort(long found) {
    return "AT LEAST " + found;
  }
}
