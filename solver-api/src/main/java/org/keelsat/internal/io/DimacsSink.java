package org.keelsat.internal.io;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Takes what a {@link DimacsGrammar} finds: clauses, comments and faults. */
public interface DimacsSink {
  /** Stands for the weight of a hard clause. */
  long HARD = -1;

  /** Takes the header's count. */
  void declareVariables(int count);

  /** Takes a clause's next literal. An {@link IllegalStateException} becomes a fault. */
  void addLiteral(int literal);

  /**
   * Closes the clause, whose weight in CNF is 1. An {@link IllegalArgumentException} or {@link
   * IllegalStateException} becomes a fault at the clause.
   */
  void endClause(long weight);

  /** Returns who sees the comment lines, or null to skip them at no cost in memory. */
  default @Nullable CommentListener commentListener() {
    return null;
  }

  /** Returns what the reader throws for a fault. */
  IOException fault(long line, long column, String reason);

  /** Returns to let the reader go on past a fault, or throws. */
  void warn(long line, long column, String reason) throws IOException;
}
