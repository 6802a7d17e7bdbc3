package org.keelsat.local;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigInteger;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.keelsat.Dimacs;
import org.keelsat.DimacsException;
import org.keelsat.internal.io.DimacsSink;

/** Collects a file's clauses into an instance. */
final class WcnfSink implements DimacsSink {
  private final Wcnf.Builder builder = Wcnf.builder();
  private final IntArrayList clause = new IntArrayList();
  private final String source;
  private final Dimacs.WarningHandler warnings;

  WcnfSink(String source, Dimacs.WarningHandler warnings) {
    this.source = source;
    this.warnings = Objects.requireNonNull(warnings, "warnings");
  }

  Wcnf instance() {
    return builder.build();
  }

  @Override
  public void declareVariables(int count) {
    builder.declareVariables(count);
  }

  @Override
  public void addLiteral(int literal) {
    clause.add(literal);
  }

  @Override
  public void endClause(@Nullable BigInteger weight) {
    if (weight == null) {
      builder.addHard(clause.toIntArray());
    } else {
      builder.addSoft(weight, clause.toIntArray());
    }
    clause.clear();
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
