package org.keelsat;

/** Watches a long solve. Having one does not change the search. */
@FunctionalInterface
public interface ProgressListener {
  /**
   * Called on the solving thread after every 1,000th conflict. It may call {@link
   * Solver#interrupt}; every other call to the solver is refused. An exception that it throws ends
   * the solve, and the solver then refuses further calls.
   */
  void onProgress(Statistics statistics);
}
