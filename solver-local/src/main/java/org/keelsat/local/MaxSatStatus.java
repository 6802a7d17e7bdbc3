package org.keelsat.local;

import org.jspecify.annotations.Nullable;
import org.keelsat.local.problem.Incumbent;

/** What a MaxSAT search or an {@link Optimizer} found out. */
public enum MaxSatStatus {
  /** The result's model satisfies the hard clauses, and it is proven that none costs less. */
  OPTIMAL,
  /** The result's model satisfies the hard clauses; a cheaper one may exist. */
  SATISFIABLE,
  /** The hard clauses contradict each other. Local search never says so. */
  UNSATISFIABLE,
  /** The search ended before it had satisfied the hard clauses or refuted them. */
  UNKNOWN;

  /** Takes null for a search that was stopped before it began. */
  static MaxSatStatus of(@Nullable Incumbent incumbent) {
    if (incumbent != null && incumbent.exists()) {
      return incumbent.isOptimal() ? OPTIMAL : SATISFIABLE;
    }
    return incumbent != null && incumbent.isRefuted() ? UNSATISFIABLE : UNKNOWN;
  }
}
