package org.keelsat.cli.formula;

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
public final class FormulaFile implements Dimacs.WarningHandler, CommentListener {
  private final String source;
  private final Dimacs.WarningHandler warnings;
  private final Directives directives = new Directives();
  private final IcnfReader reader;
  private Cnf clauses = Cnf.builder().build();
  private int[] assumptions = {};

  /** Reads the header. The stream is never closed. */
  public FormulaFile(InputStream in, String source, Dimacs.WarningHandler warnings)
      throws IOException {
    this.source = source;
    this.warnings = warnings;
    reader = IcnfReader.of(in, source, this);
  }

  public String source() {
    return source;
  }

  public boolean isIncremental() {
    return reader.isIncremental();
  }

  public void readFirstQuery() throws IOException {
    if (!readNextQuery()) {
      clauses = reader.remainder();
      if (clauses.clauseCount() == 0) {
        warn(1, 1, "the file has neither a clause nor a query: it may be cut off");
      }
    }
  }

  /** Tells whether there is another. */
  public boolean readNextQuery() throws IOException {
    if (!reader.next()) {
      return false;
    }
    clauses = reader.clauses();
    assumptions = reader.assumptions();
    return true;
  }

  /** Returns the clauses between the query before and this one. */
  public Cnf clauses() {
    return clauses;
  }

  public int[] assumptions() {
    return assumptions;
  }

  /** Returns what the comments so far have said. */
  public Directives directives() {
    return directives;
  }

  /** Refuses a file that the Model Counting Competition's comments mark as weighted. */
  public void checkIsUnweighted() throws DimacsException {
    long line = directives.weightLine();
    if (line > 0) {
      throw fault(line, 1, "this is weighted model counting, and KeelSAT counts without weights");
    }
  }

  DimacsException fault(long line, long column, String reason) {
    return new DimacsException(source, line, column, reason);
  }

  public void warn(long line, long column, String reason) throws DimacsException {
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
