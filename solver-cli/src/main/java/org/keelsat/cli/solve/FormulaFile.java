package org.keelsat.cli.solve;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.keelsat.Cnf;
import org.keelsat.Dimacs;
import org.keelsat.DimacsException;
import org.keelsat.internal.io.CommentListener;
import org.keelsat.internal.io.DimacsGrammar;
import org.keelsat.internal.io.DimacsSink;

/**
 * A CNF or iCNF file as a sequence of queries. Unlike {@link org.keelsat.IcnfReader} it always has
 * a first one: a file without a query asks about all its clauses.
 */
final class FormulaFile {
  private final Sink sink;
  private final DimacsGrammar grammar;
  private Cnf clauses = Cnf.builder().build();
  private int[] assumptions = {};
  private boolean ended;

  /** Reads the header. The stream is never closed. */
  FormulaFile(InputStream in, String source, Dimacs.WarningHandler warnings) throws IOException {
    sink = new Sink(source, warnings);
    grammar = new DimacsGrammar(in, source, DimacsGrammar.Formats.CNF_OR_ICNF, sink);
  }

  String source() {
    return sink.source;
  }

  boolean isIncremental() {
    return grammar.isIncremental();
  }

  void readFirstQuery() throws IOException {
    if (!isIncremental()) {
      grammar.readFormula();
    } else if (readNextQuery()) {
      return;
    } else {
      completeWithoutQuery();
    }
    ended = true;
    clauses = sink.take();
  }

  /** Tells whether there is another. */
  boolean readNextQuery() throws IOException {
    ended = ended || !grammar.readQuery();
    if (!ended) {
      clauses = sink.take();
      assumptions = grammar.assumptions();
    }
    return !ended;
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
    return sink.directives;
  }

  IOException fault(long line, long column, String reason) {
    return sink.fault(line, column, reason);
  }

  void warn(long line, long column, String reason) throws IOException {
    sink.warn(line, column, reason);
  }

  /** The grammar has warned of any clauses, but never closes a last one that lacks its 0. */
  private void completeWithoutQuery() throws IOException {
    if (sink.size > 0) {
      sink.endClause(1);
    } else if (sink.isEmpty) {
      sink.warn(1, 1, "the file has neither a clause nor a query: it may be cut off");
    }
  }

  private static final class Sink implements DimacsSink {
    private final String source;
    private final Dimacs.WarningHandler warnings;
    private final Directives directives = new Directives();
    private Cnf.Builder formula = Cnf.builder();
    private int[] clause = new int[64];
    private int size;
    private boolean isEmpty = true;

    Sink(String source, Dimacs.WarningHandler warnings) {
      this.source = source;
      this.warnings = warnings;
    }

    Cnf take() {
      Cnf clauses = formula.build();
      formula = Cnf.builder();
      return clauses;
    }

    @Override
    public void declareVariables(int count) {
      formula.declareVariables(count);
    }

    @Override
    public void addLiteral(int literal) {
      if (size == clause.length) {
        clause = Arrays.copyOf(clause, size + size / 2);
      }
      clause[size++] = literal;
    }

    @Override
    public void endClause(long weight) {
      formula.add(Arrays.copyOf(clause, size));
      size = 0;
      isEmpty = false;
    }

    @Override
    public CommentListener commentListener() {
      return directives;
    }

    @Override
    public DimacsException fault(long line, long column, String reason) {
      return new DimacsException(source, line, column, reason);
    }

    @Override
    public void warn(long line, long column, String reason) throws DimacsException {
      warnings.warn(fault(line, column, reason));
    }
  }
}
