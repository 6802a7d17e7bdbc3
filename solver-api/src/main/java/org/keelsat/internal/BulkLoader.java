package org.keelsat.internal;

/** How a solver takes a whole formula at once. */
public interface BulkLoader {
  /** Adds the clauses that span the literals from each start to the next. Neither is kept. */
  void load(int[] literals, int[] starts, int declaredVariables, int largestVariable);
}
