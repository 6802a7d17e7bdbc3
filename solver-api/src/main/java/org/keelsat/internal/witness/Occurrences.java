package org.keelsat.internal.witness;

import org.jspecify.annotations.Nullable;
import org.keelsat.Cnf;

/** The clauses of each literal, in one array. A clause is listed as often as it has the literal. */
final class Occurrences {
  /** A pass over the formula looks at the limits after so many clauses or variables. */
  static final int STRIDE = 1 << 12;

  private final int[] starts;
  private final int[] clauses;

  private Occurrences(int[] starts, int[] clauses) {
    this.starts = starts;
    this.clauses = clauses;
  }

  /** Returns null if the meter stops it. */
  static @Nullable Occurrences of(Cnf formula, Meter meter) {
    int[] starts = new int[2 * formula.variableCount() + 3];
    for (int clause = 0; clause < formula.clauseCount(); clause++) {
      for (int position = 0; position < formula.clauseSize(clause); position++) {
        starts[slot(formula.literal(clause, position))]++;
      }
      if (!passes(clause, meter)) {
        return null;
      }
    }
    for (int slot = 1; slot < starts.length; slot++) {
      starts[slot] += starts[slot - 1];
    }
    int[] clauses = new int[starts[starts.length - 1]];
    for (int clause = formula.clauseCount() - 1; clause >= 0; clause--) {
      for (int position = 0; position < formula.clauseSize(clause); position++) {
        clauses[--starts[slot(formula.literal(clause, position))]] = clause;
      }
      if (!passes(clause, meter)) {
        return null;
      }
    }
    return new Occurrences(starts, clauses);
  }

  /** Counts a tick for each step of a pass, and tells whether the pass may go on. */
  static boolean passes(int step, Meter meter) {
    return step % STRIDE != STRIDE - 1 || meter.spend(STRIDE);
  }

  int start(int literal) {
    return starts[slot(literal)];
  }

  int end(int literal) {
    return starts[slot(literal) + 1];
  }

  int clause(int at) {
    return clauses[at];
  }

  int count(int literal) {
    return end(literal) - start(literal);
  }

  int total() {
    return clauses.length;
  }

  private static int slot(int literal) {
    return 2 * Math.abs(literal) + (literal >>> 31);
  }
}
