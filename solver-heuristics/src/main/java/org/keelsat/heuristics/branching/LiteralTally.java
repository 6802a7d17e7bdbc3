package org.keelsat.heuristics.branching;

/** Sums, by literal, over the clauses that are not yet true, and the score that they give. */
interface LiteralTally {
  /** Starts over, without clauses. */
  void reset(int variableCount);

  /** Returns the size that stands for all those that this tally does not tell from this one. */
  int sizeClass(int size);

  /** Counts a literal's occurrence in a clause of this size class: 1 time, or -1. */
  void add(int literal, int sizeClass, int times);

  double score(int variable);
}
