package org.keelsat.core.store;

import org.keelsat.core.util.IntList;

/** Gives the reason of a literal that was implied without one. */
public interface Explainer {
  /** Appends the literals whose falsity implied this one. Each was false before it was true. */
  void explain(int literal, IntList falseLiterals);
}
