package org.keelsat.heuristics.branching;

import org.keelsat.heuristics.support.Wrapper;
import org.keelsat.spi.BranchingHeuristic;
import org.keelsat.spi.SearchView;

/** Settles on one of two heuristics by the variables at its first pick (Moon's thesis, 5.2). */
final class BySize extends Wrapper<BranchingHeuristic> implements BranchingHeuristic {
  private final SearchView search;
  private final int limit;

  BySize(SearchView search, int limit, BranchingHeuristic small, BranchingHeuristic large) {
    super(large, small);
    this.search = search;
    this.limit = limit;
  }

  @Override
  public int pickVariable() {
    if (search.variableCount() < limit) {
      swap();
    }
    return Picks.checked(dropSide(), search);
  }

  @Override
  public boolean outranks(int variable, int other) {
    return main().outranks(variable, other);
  }
}
