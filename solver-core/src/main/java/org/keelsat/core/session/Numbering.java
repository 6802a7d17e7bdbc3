package org.keelsat.core.session;

/** How a caller's variable numbers lead to external variables. */
interface Numbering {
  /** Returns a positive number's external variable, or -1. */
  int find(int number);
}
