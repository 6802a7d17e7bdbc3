package org.keelsat;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.keelsat.internal.io.DimacsGrammar;

/**
 * Reads a sequence of queries in Wieringa's iCNF format: after the header {@code p inccnf}, each
 * line {@code a LITERALS 0} asks about all clauses before it, under those assumptions.
 *
 * <pre>{@code
 * IcnfReader queries = IcnfReader.of(in, "plan.icnf", Dimacs.WarningHandler.logging());
 * while (queries.next()) {
 *   Result result = solver.add(queries.clauses()).solve(queries.assumptions());
 * }
 * }</pre>
 *
 * <p>Layout, packing, warnings, errors and interrupts are those of {@link Dimacs}, and its limits
 * hold for each query. Clauses after the last query give a warning, and are the {@link #remainder}.
 * A plain CNF file reads as one query without assumptions.
 *
 * <p>The reader holds one query at a time, and waits for no input beyond that query's line, so the
 * stream may be a pipe whose writer waits for each answer. Not safe for several threads.
 */
public final class IcnfReader {
  private final DimacsGrammar grammar;
  private final CnfSink sink;
  private @Nullable Cnf clauses;
  private @Nullable Cnf remainder;
  private boolean ended;

  private IcnfReader(DimacsGrammar grammar, CnfSink sink) {
    this.sink = sink;
    this.grammar = grammar;
  }

  /**
   * Reads the header. The stream needs no buffer, and is never closed.
   *
   * @param source what messages call the stream
   * @throws DimacsException if the content is neither iCNF nor CNF, or the stream fails
   */
  public static IcnfReader of(InputStream in, String source, Dimacs.WarningHandler warnings)
      throws IOException {
    CnfSink sink = new CnfSink(source, warnings);
    return new IcnfReader(
        new DimacsGrammar(in, source, DimacsGrammar.Formats.CNF_OR_ICNF, sink), sink);
  }

  /** Tells whether the header is iCNF's. */
  public boolean isIncremental() {
    return grammar.isIncremental();
  }

  /**
   * Moves to the next query, and tells whether there is one. After an exception there is none.
   *
   * @throws DimacsException if the content is faulty, or the stream fails
   */
  public boolean next() throws IOException {
    clauses = null;
    if (!ended) {
      ended = true;
      if (!grammar.isIncremental()) {
        grammar.readFormula();
        clauses = sink.take();
      } else if (grammar.readQuery()) {
        clauses = sink.take();
        ended = false;
      }
      if (ended) {
        remainder = sink.take();
      }
    }
    return clauses != null;
  }

  /**
   * Returns the clauses between the query before and this one.
   *
   * @throws IllegalStateException unless the last call of {@link #next} returned true
   */
  public Cnf clauses() {
    checkAtQuery();
    return Objects.requireNonNull(clauses);
  }

  /**
   * Returns this query's assumptions, as DIMACS literals in a new array.
   *
   * @throws IllegalStateException unless the last call of {@link #next} returned true
   */
  public int[] assumptions() {
    checkAtQuery();
    return grammar.assumptions();
  }

  /**
   * Returns the clauses that follow the last query, which in a file without a query are all.
   *
   * @throws IllegalStateException unless the file has been read to its end
   */
  public Cnf remainder() {
    if (remainder == null) {
      throw new IllegalStateException("the file is not read yet: next() must return false first");
    }
    return remainder;
  }

  private void checkAtQuery() {
    if (clauses == null) {
      throw new IllegalStateException("the reader is at no query: next() must return true first");
    }
  }
}
