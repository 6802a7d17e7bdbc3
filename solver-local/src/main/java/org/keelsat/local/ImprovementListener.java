package org.keelsat.local;

import org.keelsat.Model;

/** Watches a MaxSAT search. Having one does not change the search. */
@FunctionalInterface
public interface ImprovementListener {
  /**
   * Called on the solving thread each time the best solution is replaced, so costs fall strictly
   * and the last is the result's. A burst of improving flips counts as one improvement.
   *
   * <p>It may call {@link MaxSatSolver#interrupt}. An exception that it throws ends the search and
   * reaches the caller.
   *
   * @param model an immutable snapshot that satisfies the hard clauses
   */
  void onImprovement(long cost, Model model);
}
