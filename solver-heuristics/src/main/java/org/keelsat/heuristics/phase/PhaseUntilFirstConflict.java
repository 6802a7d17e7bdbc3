package org.keelsat.heuristics.phase;

import org.keelsat.spi.PhaseSelector;
import org.keelsat.spi.SearchView;

/** Changes selector at the same moment as the branching heuristic of this name changes. */
final class PhaseUntilFirstConflict extends PhaseWrapper {
  private final SearchView search;

  PhaseUntilFirstConflict(SearchView search, PhaseSelector first, PhaseSelector then) {
    super(then, first);
    this.search = search;
  }

  @Override
  public boolean pickValue(int variable) {
    return (search.conflicts() == 0 ? sideOrMain() : dropSide()).pickValue(variable);
  }
}
