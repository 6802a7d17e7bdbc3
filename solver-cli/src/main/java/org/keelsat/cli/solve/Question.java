package org.keelsat.cli.solve;

import java.io.IOException;
import java.util.Optional;
import org.keelsat.cli.answer.Outcome;
import org.keelsat.cli.answer.Report;

/** What a command asks about each file. */
interface Question {
  /** Returns the command or option, if any, because of which the file cannot be iCNF. */
  Optional<String> needsOneFormula();

  /** Finds the answer, and reports what may be printed ahead of it. An interrupt stops it. */
  Outcome ask(Feed feed, Report report) throws IOException;

  /** Returns the literals that a refutation of a CNF file may rest on. */
  default int[] assumptions() {
    return new int[0];
  }

  /** Returns what the {@code s} line says when the work was stopped after so many findings. */
  default String cutShort(long found) {
    return "AT LEAST " + found;
  }
}
