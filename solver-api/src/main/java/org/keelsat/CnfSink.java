package org.keelsat;

import java.math.BigInteger;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.keelsat.internal.io.CommentListener;
import org.keelsat.internal.io.DimacsSink;

/** Collects a file's clauses into formulas. */
final class CnfSink implements DimacsSink {
  private final String source;
  private final Dimacs.WarningHandler warnings;
  private Cnf.Builder formula = Cnf.builder();

  CnfSink(String source, Dimacs.WarningHandler warnings) {
    this.source = source;
    this.warnings = Objects.requireNonNull(warnings, "warnings");
  }

  /** Returns the clauses since the last call. */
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
    formula.addLiteral(literal);
  }

  @Override
  public void endClause(@Nullable BigInteger weight) {
    formula.endClause();
  }

  @Override
  public @Nullable CommentListener commentListener() {
    return warnings instanceof CommentListener listener ? listener : null;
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
