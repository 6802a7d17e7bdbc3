package org.keelsat.spi;

/** Chooses which learned clauses to forget. Learned clauses of one or two literals always stay. */
@FunctionalInterface
public interface DeletionPolicy extends Strategy {
  /** Calls {@link LearnedClauses#delete} on those of the learned clauses that should go. */
  void reduce(LearnedClauses clauses);

  /**
   * Asked after each conflict has been propagated: tells whether {@link #reduce} is due. By default
   * the n-th reduction comes 1,000 times the root of n conflicts after the one before.
   *
   * @param conflicts the conflicts since the last reduction
   * @param reductions the reductions so far, in a first call. One that follows an answer lowers
   *     this count instead, down to 0, so the intervals grow only while single calls outlast them
   */
  default boolean shouldReduce(long conflicts, long reductions) {
    return conflicts >= 1000 * Math.sqrt(reductions + 1.0);
  }

  /**
   * A conflict has resolved these learned clauses; the one it taught comes last, unless that is too
   * short to be deleted. They can be scored here, but not deleted.
   */
  default void onUse(LearnedClauses clauses) {}

  /**
   * Asked once, before the first clause is learned: returns how many numbers, from 1 to 16, the
   * policy {@linkplain LearnedClauses#setScore(int, int, float) stores} with each clause.
   */
  default int scoresPerClause() {
    return 1;
  }
}
