package org.keelsat.heuristics.phase;

import org.keelsat.spi.PhaseSelector;
import org.keelsat.spi.SearchView;

/** Gives each variable the sign that it has more often, and at a draw its saved value. */
final class MajorityPhase implements PhaseSelector {
  private final SearchView search;
  private final LiteralFrequencies occurrences;

  MajorityPhase(SearchView search) {
    this.search = search;
    occurrences = new LiteralFrequencies(search);
  }

  @Override
  public boolean pickValue(int variable) {
    int surplus = occurrences.refresh() ? occurrences.surplus(variable) : 0;
    return surplus == 0 ? search.savedValue(variable) : surplus > 0;
  }
}
