package org.keelsat.heuristics.deletion;

import org.keelsat.heuristics.support.KeySorter;
import org.keelsat.spi.LearnedClauses;

/** The last step of the policies that rank clauses by one key. */
final class Shares {
  private Shares() {}

  /** Deletes a fraction of the candidates: the lowest keys, and of equal ones the first added. */
  static void deleteLowest(KeySorter candidates, double fraction, LearnedClauses clauses) {
    candidates.sort();
    int doomed = (int) (fraction * candidates.size());
    for (int rank = 0; rank < doomed; rank++) {
      clauses.delete(candidates.value(rank));
    }
  }
}
