package org.keelsat.heuristics.branching;

/** Which variables of a conflict gain in rank. */
public enum Bumping {
  /** Those resolved or learned, and while it is cheap those in the reasons of the learned. */
  REASONS,
  /** Those resolved or learned, as in MiniSat. */
  RESOLVED,
  /** Those in the learned clause, as in Chaff. */
  LEARNED
}
