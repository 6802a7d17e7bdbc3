package org.keelsat.examples;

import org.keelsat.spi.Conflict;
import org.keelsat.spi.IntSlice;
import org.keelsat.spi.Literals;
import org.keelsat.spi.ScoredBranching;
import org.keelsat.spi.SearchView;

/** A branching heuristic that prefers the variables of short and recent learned clauses. */
final class ShortClauses extends ScoredBranching {
  ShortClauses(SearchView search) {
    super(search);
  }

  @Override
  public void onConflict(Conflict conflict) {
    IntSlice learned = conflict.learned();
    for (int i = 0; i < learned.size(); i++) {
      int variable = Literals.variable(learned.get(i));
      setScore(variable, score(variable) + (double) search().conflicts() / learned.size());
    }
  }
}
