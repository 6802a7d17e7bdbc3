package org.keelsat.heuristics.branching;

import org.keelsat.spi.BranchingHeuristic;
import org.keelsat.spi.IntSlice;
import org.keelsat.spi.Literals;
import org.keelsat.spi.Renumbering;
import org.keelsat.spi.SearchView;

/** Picks the first free variable in the engine's order. */
final class FixedOrder implements BranchingHeuristic {
  private final SearchView search;

  /** Every variable before this one has a value. */
  private int cursor;

  FixedOrder(SearchView search) {
    this.search = search;
  }

  @Override
  public int pickVariable() {
    int from = cursor;
    while (!search.isFree(cursor)) {
      cursor++;
    }
    search.charge((cursor - from) / 16);
    return cursor;
  }

  @Override
  public boolean outranks(int variable, int other) {
    return variable < other;
  }

  @Override
  public void onBacktrack(IntSlice literals) {
    search.charge(literals.size() / 16);
    for (int i = 0; i < literals.size(); i++) {
      cursor = Math.min(cursor, Literals.variable(literals.get(i)));
    }
  }

  @Override
  public void onRenumber(Renumbering renumbering) {
    cursor = 0;
  }

  @Override
  public void onActivate() {
    cursor = 0;
  }
}
