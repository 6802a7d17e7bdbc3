package org.keelsat.cli;

import java.io.IOException;
import org.keelsat.IcnfReader;
import org.keelsat.Solver;

/** Hands a file's clauses to a solver: all at once, or for iCNF up to each query. */
final class Feed {
  final Solver solver;
  final Given given;
  final String source;

  private final IcnfReader reader;
  private final Report report;
  private volatile boolean searching;

  Feed(IcnfReader reader, String source, Solver solver, Report report) {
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
    if (!reader.next()) {
      return false;
    }
    if (!isIncremental()) {
      report.formula(reader.clauses());
    }
    given.add(reader.clauses());
    solver.add(reader.clauses());
    searching = true;
    return true;
  }

  int[] assumptions() {
    return reader.assumptions();
  }
}
