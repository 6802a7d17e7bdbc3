package org.keelsat.cli.solve;

import java.io.IOException;
import org.keelsat.IcnfReader;
import org.keelsat.Solver;
import org.keelsat.cli.answer.InputClauses;

/** Hands a file's clauses to a solver: all at once, or for iCNF up to each query. */
final class Feed {
  final Solver solver;
  final InputClauses clauses;
  final String source;

  private final IcnfReader reader;
  private volatile boolean searching;

  /** Takes a reader that is at its first query. */
  Feed(IcnfReader reader, String source, Solver solver) {
    this.reader = reader;
    this.source = source;
    this.solver = solver;
    clauses = new InputClauses(source);
    addClauses();
  }

  boolean isIncremental() {
    return reader.isIncremental();
  }

  /** Tells another thread whether the work heeds an interrupt, as blocked input does not. */
  boolean isSearching() {
    return searching;
  }

  /** Adds the clauses up to the next query, and tells whether there is one. */
  boolean next() throws IOException {
    searching = false;
    boolean found = reader.next();
    if (found) {
      addClauses();
    }
    return found;
  }

  int[] assumptions() {
    return reader.assumptions();
  }

  private void addClauses() {
    clauses.add(reader.clauses());
    solver.add(reader.clauses());
    searching = true;
  }
}
