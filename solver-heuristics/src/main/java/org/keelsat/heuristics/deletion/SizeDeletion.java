package org.keelsat.heuristics.deletion;

import org.keelsat.spi.DeletionPolicy;
import org.keelsat.spi.LearnedClauses;

/**
 * N-order learning: a restart drops the clauses of more than n literals (Soni 2020, 5.5.6). The
 * engine asks for reductions after conflicts, so they go at the first one that follows.
 */
final class SizeDeletion implements DeletionPolicy {
  private final int longest;

  /** A reduction visits every learned clause: too much for each of a rapid policy's restarts. */
  private final int leastWait;

  private boolean restarted;

  SizeDeletion(int longest, int leastWait) {
    this.longest = longest;
    this.leastWait = leastWait;
  }

  @Override
  public void onRestart() {
    restarted = true;
  }

  @Override
  public boolean shouldReduce(long conflicts, long reductions) {
    return restarted && conflicts >= leastWait;
  }

  @Override
  public void reduce(LearnedClauses clauses) {
    restarted = false;
    for (int i = 0; i < clauses.size(); i++) {
      if (clauses.literals(i).size() > longest) {
        clauses.delete(i);
      }
    }
  }
}
