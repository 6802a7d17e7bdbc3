package org.keelsat.internal.io;

import java.io.IOException;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Takes what a {@link DimacsGrammar} finds: clauses, comments and faults. */
public interface DimacsSink {
  /** Takes the header's count. */
  void declareVariables(int count);

  /** Takes a clause's next literal. An {@link IllegalStateException} becomes a fault. */
  void addLiteral(int literal);

  /**
   * Closes the clause, whose weight is 1 in CNF, and null if it is hard. An {@link
   * IllegalArgumentException} or {@link IllegalStateException} becomes a fault at the clause.
   */
  void endClause(@Nullable BigInteger weight);

  /** Returns who sees the comment lines, or null to skip them at no cost in memory. */
  default @Nullable CommentListener commentListener() {
    return null;
  }

  /** Returns what the reader throws for a fault. */
  IOException fault(long line, long column, String reason);

  /** Returns to let the reader go on past a fault, or throws. */
  void warn(long line, long column, String reason) throws IOException;
}
