package org.keelsat.bench.report;

import java.io.PrintWriter;
import java.util.List;

/** The end of every report: the wrong answers and crashes that a benchmark met. */
public final class Problems {
  private static final int WRONG_OR_FAILED = 1;

  private Problems() {}

  /** Prints the problems, and returns the command's exit code. */
  public static int conclude(List<String> problems, PrintWriter out) {
    problems.forEach(problem -> out.println("PROBLEM " + problem));
    out.flush();
    return problems.isEmpty() ? 0 : WRONG_OR_FAILED;
  }
}
