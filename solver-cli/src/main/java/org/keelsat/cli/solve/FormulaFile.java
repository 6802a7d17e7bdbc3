package org.keelsat.cli.solve;

import java.io.IOException;
import java.io.InputStream;
import org.keelsat.Cnf;
import org.keelsat.Dimacs;
import org.keelsat.DimacsException;
import org.keelsat.IcnfReader;
import org.keelsat.internal.io.CommentListener;

/**
 * A CNF or iCNF file as a sequence of queries. Unlike {@link IcnfReader} it always has a first one:
 * a file without a query asks about all its clauses.
 */
final class FormulaFile implements Dimacs.WarningHandler, CommentListener {
  private final String source;
  private final Dimacs.WarningHandler warnings;
  private final Directives directives = new Directives();
  private final IcnfReader reader;
  private Cnf clauses = Cnf.builder().build();
  private int[] assumptions = {};

  /** Reads the header. The stream is never closed. */
  FormulaFile(InputStream in, String source, Dimacs.WarningHandler warnings) throws IOException {
    this.source = source;
    this.warnings = warnings;
    reader = IcnfReader.of(in, source, this);
  }

  String source() {
    return source;
  }

  boolean isIncremental() {
    return reader.isIncremental();
  }

  void readFirstQuery() throws IOException {
    if (!readNextQuery()) {
      clauses = reader.remainder();
      if (clauses.clauseCount() == 0) {
        warn(1, 1, "the file has neither a clause nor a query: it may be cut off");
      }
    }
  }

  /** Tells whether there is another. */
  boolean readNextQuery() throws IOException {
    if (!reader.next()) {
      return false;
    }
    clauses = reader.clauses();
    assumptions = reader.assumptions();
    return true;
  }

  /** Returns the clauses between the query before and this one. */
  Cnf clauses() {
    return clauses;
  }

  int[] assumptions() {
    return assumptions;
  }

  /** Returns what the comments so far have said. */
  Directives directives() {
    return directives;
  }

  DimacsException fault(long line, long column, String reason) {
    return new DimacsException(source, line, column, reason);
  }

  void warn(long line, long column, String reason) throws DimacsException {
    warn(fault(line, column, reason));
  }

  @Override
  public void warn(DimacsException warning) throws DimacsException {
    warnings.warn(warning);
  }

  @Override
  public void comment(long line, long column, String text) {
    directives.add(line, column, text);
  }
}
