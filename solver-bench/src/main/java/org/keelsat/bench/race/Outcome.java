package org.keelsat.bench.race;

/** How one solver's run on one formula ended. The names are stored in results files. */
enum Outcome {
  /** Satisfiable, with a model that passed the check. */
  SAT,
  /** Satisfiable by the solver's word alone: it printed no model. */
  SAT_UNCHECKED,
  UNSAT,
  /** Satisfiable by the solver's word, with a model that failed the check. */
  BAD_MODEL,
  TIMEOUT,
  /** The process ended without an answer. */
  FAILED;

  boolean claimsSatisfiable() {
    return this == SAT || this == SAT_UNCHECKED;
  }

  boolean isAnswer() {
    return claimsSatisfiable() || this == UNSAT;
  }
}
