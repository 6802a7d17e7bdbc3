package org.keelsat.heuristics.phase;

import org.keelsat.spi.PhaseSelector;
import org.keelsat.spi.SearchView;

/**
 * One value for all variables: the formula's commoner sign if its balance coefficient reaches a
 * threshold, and otherwise the rarer one (Soni 2020, 5.5.4).
 */
final class PolarityTuning implements PhaseSelector {
  private final LiteralFrequencies occurrences;
  private final double threshold;

  PolarityTuning(SearchView search, double threshold) {
    occurrences = new LiteralFrequencies(search);
    this.threshold = threshold;
  }

  @Override
  public boolean pickValue(int variable) {
    // A count that was cut short leaves the last coefficient standing.
    occurrences.refresh();
    double balance = occurrences.balance();
    return Math.abs(balance) >= threshold ? balance >= 0 : balance < 0;
  }
}
