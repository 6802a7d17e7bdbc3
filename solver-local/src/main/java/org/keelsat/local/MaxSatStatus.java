package org.keelsat.local;

/** What a MaxSAT search found out. */
public enum MaxSatStatus {
  /** The result's model satisfies the hard clauses, and it is proven that none costs less. */
  OPTIMAL,
  /** The result's model satisfies the hard clauses; a cheaper one may exist. */
  SATISFIABLE,
  /** The hard clauses contradict each other. Local search never says so. */
  UNSATISFIABLE,
  /** The search ended before it had satisfied the hard clauses or refuted them. */
  UNKNOWN
}
