package org.keelsat.heuristics.deletion;

import org.keelsat.heuristics.support.KeySorter;
import org.keelsat.spi.DeletionPolicy;
import org.keelsat.spi.LearnedClauses;

/** Drops the clauses that recent conflicts have used least (Eén and Sörensson 2003). */
final class ActivityDeletion implements DeletionPolicy {
  /** Scores are floats, and only a reduction can reach them all to scale them down. */
  private static final double RESCALE_ABOVE = 1e20;

  private static final double LARGEST_INCREMENT = 1e30;

  private final int interval;
  private final double fraction;
  private final double growth;
  private final KeySorter candidates = new KeySorter();
  private double increment = 1;

  /** Counted here, because a reduction that only rescales must not move the schedule. */
  private long waited;

  private long rounds;

  ActivityDeletion(int interval, double fraction, double decay) {
    this.interval = interval;
    this.fraction = fraction;
    growth = 1 / decay;
  }

  @Override
  public void onUse(LearnedClauses clauses) {
    for (int i = 0; i < clauses.size(); i++) {
      clauses.setScore(i, (float) (clauses.score(i) + increment));
    }
    increment = Math.min(LARGEST_INCREMENT, increment * growth);
    waited++;
  }

  @Override
  public boolean shouldReduce(long conflicts, long reductions) {
    return isRoundDue() || increment > RESCALE_ABOVE;
  }

  @Override
  public void reduce(LearnedClauses clauses) {
    if (isRoundDue()) {
      deleteLeastActive(clauses);
      waited = 0;
      rounds++;
    }
    for (int i = 0; i < clauses.size(); i++) {
      clauses.setScore(i, (float) (clauses.score(i) / increment));
    }
    increment = 1;
  }

  private boolean isRoundDue() {
    return waited >= interval * StrictMath.sqrt(rounds + 1.0);
  }

  private void deleteLeastActive(LearnedClauses clauses) {
    candidates.clear();
    for (int i = 0; i < clauses.size(); i++) {
      if (!clauses.isReason(i)) {
        // The bits of floats that are not negative sort as their values do.
        candidates.add(Float.floatToIntBits(clauses.score(i)), i);
      }
    }
    Shares.deleteLowest(candidates, fraction, clauses);
  }
}
