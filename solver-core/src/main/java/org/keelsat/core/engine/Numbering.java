package org.keelsat.core.engine;

/** How a caller's variable numbers lead to external variables. */
public interface Numbering {
  /** Returns a positive number's external variable, or -1. */
  int find(int number);

  /** Returns the numbers that a model over so many external variables lists, ascending. */
  int[] listed(int externalCount);
}
