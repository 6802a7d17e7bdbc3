package org.keelsat.spi;

/** Chooses the variable to decide next. To rank by a score, extend {@link ScoredBranching}. */
@FunctionalInterface
public interface BranchingHeuristic extends Strategy {
  /**
   * Returns a variable that {@linkplain SearchView#isFree is free}; there is at least one. The
   * engine may ask without then deciding it, so a variable stays a candidate until it has a value.
   */
  int pickVariable();

  /**
   * Tells whether this heuristic would decide {@code variable} before {@code other} if both were
   * free. A restart keeps the leading decisions that outrank the next pick; by default none.
   */
  default boolean outranks(int variable, int other) {
    return false;
  }
}
