package org.keelsat.cli.optimize;

import java.io.PrintStream;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.keelsat.Model;
import org.keelsat.local.MaxSatStatus;

/** A file that has been read, with the search for it and the form of its answer. */
interface Problem {
  /** How a search ended. The bound is a comment's text, or empty. */
  record Ending(MaxSatStatus status, Map<String, Long> counters, String bound) {}

  /** Returns the texts of the comments that say how large it is. */
  List<String> sizes();

  /** Tells whether a solution's cost means anything. */
  boolean hasObjective();

  /** Tells of each better solution, until the end or the thread's interrupt. */
  Ending search(BiConsumer<BigInteger, Model> listener);

  /** Checks against the input that a model is a solution of this cost. */
  boolean confirms(BigInteger cost, Model model);

  void printValues(Model model, PrintStream out);
}
