package org.keelsat.heuristics.branching;

import org.keelsat.heuristics.support.VariableSet;
import org.keelsat.spi.BranchingHeuristic;
import org.keelsat.spi.IntSlice;
import org.keelsat.spi.Literals;
import org.keelsat.spi.Renumbering;
import org.keelsat.spi.SearchView;

/** Picks each free variable with the same probability. */
final class RandomOrder implements BranchingHeuristic {
  private final SearchView search;

  /** Every free variable, and assigned ones until they are drawn. */
  private final VariableSet pool = new VariableSet();

  RandomOrder(SearchView search) {
    this.search = search;
  }

  @Override
  public int pickVariable() {
    while (true) {
      search.charge(1);
      int index = search.randomInt(pool.size());
      if (search.isFree(pool.get(index))) {
        return pool.get(index);
      }
      pool.removeAt(index);
    }
  }

  @Override
  public void onVariablesAdded(int first) {
    pool.reserve(search.variableCount());
    for (int variable = first; variable < search.variableCount(); variable++) {
      pool.add(variable);
    }
  }

  @Override
  public void onRenumber(Renumbering renumbering) {
    pool.clear();
    onVariablesAdded(0);
  }

  @Override
  public void onActivate() {
    onVariablesAdded(0);
  }

  @Override
  public void onBacktrack(IntSlice literals) {
    search.charge(literals.size() / 8);
    for (int i = 0; i < literals.size(); i++) {
      pool.add(Literals.variable(literals.get(i)));
    }
  }
}
