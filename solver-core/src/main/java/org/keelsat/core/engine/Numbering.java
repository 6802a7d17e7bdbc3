package org.keelsat.core.engine;

/** How a caller's variable numbers lead to external variables. */
public interface Numbering {
  /** Returns a positive number's external variable, or -1. */
  int find(int number);
}
