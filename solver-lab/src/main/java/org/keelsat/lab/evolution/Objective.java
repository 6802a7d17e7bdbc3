package org.keelsat.lab.evolution;

import org.keelsat.lab.experiment.Row;

/** What evolution minimises. All are counts, so a busy machine changes no score. */
public enum Objective {
  /** The solver's estimate of its work, which follows time most closely. */
  TICKS,
  /** Bertels' first objective. */
  DECISIONS,
  /** The literals of all learned clauses, Bertels' second objective. */
  LEARNED_LITERALS;

  /** At least 1, so that it can divide. */
  double of(Row row) {
    long count =
        switch (this) {
          case TICKS -> row.ticks();
          case DECISIONS -> row.decisions();
          case LEARNED_LITERALS -> row.learnedLiterals();
        };
    return (double) Math.max(1, count);
  }
}
