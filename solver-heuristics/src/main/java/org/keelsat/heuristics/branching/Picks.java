package org.keelsat.heuristics.branching;

import org.keelsat.spi.BranchingHeuristic;
import org.keelsat.spi.SearchView;

/** Asks a wrapped heuristic. The engine's own check of the answer would blame the wrapper. */
final class Picks {
  private Picks() {}

  static int checked(BranchingHeuristic heuristic, SearchView search) {
    int variable = heuristic.pickVariable();
    if (variable >= 0 && variable < search.variableCount() && search.isFree(variable)) {
      return variable;
    }
    throw new IllegalStateException(
        heuristic.getClass().getName() + " picked variable " + variable + ", which is not free");
  }
}
