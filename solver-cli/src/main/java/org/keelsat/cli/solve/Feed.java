package org.keelsat.cli.solve;

import java.io.IOException;
import org.keelsat.Solver;
import org.keelsat.cli.answer.InputClauses;
import org.keelsat.cli.formula.FormulaFile;
import org.keelsat.lab.support.ClauseOrder;

/** Hands a file's clauses to a solver: all at once, or for iCNF up to each query. */
final class Feed {
  final FormulaFile file;
  final Solver solver;
  final InputClauses clauses;

  private final long seed;
  private volatile boolean searching;

  /** Takes a file that is at its first query. The seed orders the clauses as in the lab's runs. */
  Feed(FormulaFile file, Solver solver, long seed) {
    this.seed = seed;
    this.file = file;
    this.solver = solver;
    clauses = new InputClauses(file.source());
    addClauses();
  }

  /** Tells another thread whether the work heeds an interrupt, as blocked input does not. */
  boolean isSearching() {
    return searching;
  }

  /** Adds the clauses up to the next query, and tells whether there is one. */
  boolean next() throws IOException {
    searching = false;
    boolean found = file.readNextQuery();
    if (found) {
      addClauses();
    }
    return found;
  }

  private void addClauses() {
    clauses.add(file.clauses());
    solver.add(ClauseOrder.drawn(file.clauses(), seed));
    searching = true;
  }
}
