package org.keelsat.heuristics.phase;

import org.keelsat.spi.PhaseSelector;
import org.keelsat.spi.SearchView;

/** Gives a variable the value that it had last (Pipatsrisawat and Darwiche 2007). */
public final class SavedPhase implements PhaseSelector {
  private final SearchView search;

  public SavedPhase(SearchView search) {
    this.search = search;
  }

  @Override
  public boolean pickValue(int variable) {
    return search.savedValue(variable);
  }
}
