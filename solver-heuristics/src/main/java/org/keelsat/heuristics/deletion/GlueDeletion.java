package org.keelsat.heuristics.deletion;

import org.keelsat.heuristics.support.KeySorter;
import org.keelsat.spi.DeletionPolicy;
import org.keelsat.spi.LearnedClauses;

/** Drops the clauses of the highest glue, and of those the oldest (Audemard and Simon 2009). */
final class GlueDeletion implements DeletionPolicy {
  /** From an interval of 2,000, each wait is 300 conflicts longer than the last. */
  private static final double GROWTH = 0.15;

  private final int interval;
  private final double fraction;
  private final int keptGlue;
  private final KeySorter candidates = new KeySorter();

  GlueDeletion(int interval, double fraction, int keptGlue) {
    this.interval = interval;
    this.fraction = fraction;
    this.keptGlue = keptGlue;
  }

  @Override
  public boolean shouldReduce(long conflicts, long reductions) {
    return conflicts >= interval + Math.round(GROWTH * interval * (double) reductions);
  }

  @Override
  public void reduce(LearnedClauses clauses) {
    candidates.clear();
    for (int i = 0; i < clauses.size(); i++) {
      if (clauses.glue(i) > keptGlue && !clauses.isReason(i)) {
        candidates.add(Integer.MAX_VALUE - clauses.glue(i), i);
      }
    }
    Shares.deleteLowest(candidates, fraction, clauses);
  }
}
