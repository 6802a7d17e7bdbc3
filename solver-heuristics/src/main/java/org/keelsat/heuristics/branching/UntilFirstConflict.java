package org.keelsat.heuristics.branching;

import org.keelsat.heuristics.support.Wrapper;
import org.keelsat.spi.BranchingHeuristic;
import org.keelsat.spi.SearchView;

/** Lets one heuristic branch while another has no conflict to go by (Soni 2020, 5.5.2). */
final class UntilFirstConflict extends Wrapper<BranchingHeuristic> implements BranchingHeuristic {
  private final SearchView search;

  UntilFirstConflict(SearchView search, BranchingHeuristic first, BranchingHeuristic then) {
    super(then, first);
    this.search = search;
  }

  @Override
  public int pickVariable() {
    return Picks.checked(current(), search);
  }

  @Override
  public boolean outranks(int variable, int other) {
    return current().outranks(variable, other);
  }

  private BranchingHeuristic current() {
    return search.conflicts() == 0 ? sideOrMain() : dropSide();
  }
}
