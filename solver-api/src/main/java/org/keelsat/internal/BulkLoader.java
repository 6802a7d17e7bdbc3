package org.keelsat.internal;

/** How a solver takes a whole formula at once. */
public interface BulkLoader {
  /**
   * Adds the clauses that span the literals from each start to the next. Neither array may change
   * later.
   */
  void load(int[] literals, int[] starts, int declaredVariables, int largestVariable);
}
