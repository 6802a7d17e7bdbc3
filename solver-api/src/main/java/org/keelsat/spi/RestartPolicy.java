package org.keelsat.spi;

/** Chooses when the search undoes its decisions, keeping what it has learned. */
@FunctionalInterface
public interface RestartPolicy extends Strategy {
  /**
   * Asked at most once for each conflict, when it has been propagated: tells whether to restart
   * now. If so, {@link #onRestart} follows.
   */
  boolean shouldRestart();

  /**
   * Asked at each restart: tells whether it may keep the leading decisions that the branching
   * heuristic {@linkplain BranchingHeuristic#outranks would make again}. By default it may.
   */
  default boolean reusesTrail() {
    return true;
  }
}
