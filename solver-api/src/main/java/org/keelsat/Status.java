package org.keelsat;

/** What a call to {@link Solver#solve()} found out. */
public enum Status {
  /** The clauses and the assumptions have a model. */
  SATISFIABLE,
  /** The clauses and the assumptions contradict each other. */
  UNSATISFIABLE,
  /** The call stopped before it knew; {@link Result#stopReason} says why. */
  UNKNOWN
}
