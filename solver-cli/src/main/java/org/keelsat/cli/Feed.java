package org.keelsat.cli;

import java.io.IOException;
import org.keelsat.Solver;

/** Hands a file's clauses to a solver: all at once, or for iCNF up to each query. */
final class Feed {
  final Solver solver;
  final Given given;
  final String source;

  private final ReadAhead reader;
  private final Report report;
  private int[] assumptions = {};
  private volatile boolean searching;

  Feed(ReadAhead reader, String source, Solver solver, Report report) {
    this.reader = reader;
    this.source = source;
    this.solver = solver;
    this.report = report;
    given = new Given(source);
  }

  boolean isIncremental() {
    return reader.isIncremental();
  }

  /** Tells another thread whether the work heeds an interrupt, as blocked input does not. */
  boolean isSearching() {
    return searching;
  }

  /** Stops at iCNF, for which this option or command makes no sense. */
  void refuseIncremental(String what) {
    if (isIncremental()) {
      throw new IllegalArgumentException(
          source + ": " + what + " takes one CNF formula, but this is iCNF, a sequence of queries");
    }
  }

  /** Adds the clauses up to the next query, and tells whether there is one. */
  boolean next() throws IOException {
    searching = false;
    ReadAhead.Query query = reader.next();
    if (query == null) {
      return false;
    }
    assumptions = query.assumptions;
    if (!isIncremental()) {
      report.formula(query.clauses);
    }
    given.add(query.clauses);
    solver.add(query.clauses);
    searching = true;
    return true;
  }

  int[] assumptions() {
    return assumptions;
  }
}
