package org.keelsat.spi;

/**
 * Guesses clauses during the search. Each is treated as {@link org.keelsat.Solver#hint} treats one,
 * so a wrong guess costs time and nothing else. The engine keeps the newest thousand, and drops one
 * whose variable it eliminates.
 */
@FunctionalInterface
public interface HintGenerator extends Strategy {

  /**
   * Returns the literals of a hint, or none for no hint. It is asked before a call's first
   * decision, and before each restart, while the decisions still stand. The array is not kept.
   */
  int[] proposeHint();
}
