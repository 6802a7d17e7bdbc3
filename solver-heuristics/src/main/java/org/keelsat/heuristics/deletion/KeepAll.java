package org.keelsat.heuristics.deletion;

import org.keelsat.spi.DeletionPolicy;
import org.keelsat.spi.LearnedClauses;

/** Never asks for a reduction. */
final class KeepAll implements DeletionPolicy {
  @Override
  public boolean shouldReduce(long conflicts, long reductions) {
    return false;
  }

  @Override
  public void reduce(LearnedClauses clauses) {}
}
