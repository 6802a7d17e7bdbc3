package org.keelsat.core.search;

import org.keelsat.core.util.IntList;

/**
 * A constraint that is not made of clauses. It hears of the values of its variables, implies more
 * of them, and explains one only when an analysis needs that. All literals are external ones.
 *
 * <p>A proof takes the clauses that a theory gives as inputs.
 */
public interface Theory {
  /** What {@link #propagate} returns when nothing follows. */
  int NOTHING = -1;

  /** A literal of one of its variables has become true. */
  void onAssign(int literal);

  /** The latest literal that it has heard of is taken back. It may come again at once. */
  void onUnassign(int literal);

  /**
   * Is asked whenever the clauses have nothing left to propagate. Returns a literal that follows
   * from those it has heard of and is not among them, or {@link #NOTHING}. A literal that is false
   * is a conflict.
   */
  int propagate();

  /**
   * Appends the false literals that implied one which {@link #propagate} returned. They must have
   * been false by then, however much it has heard of since.
   */
  void explain(int literal, IntList falseLiterals);

  /** Accepts a full assignment, or appends a clause that it makes false and returns false. */
  boolean accepts(IntList falseClause);

  /**
   * Is asked whenever nothing follows. Appends a clause to be kept for good, whatever values its
   * literals have, or returns false.
   */
  default boolean nextClause(IntList clause) {
    return false;
  }

  /** Returns a literal that it would decide next, which is free, or {@link #NOTHING}. */
  default int decide() {
    return NOTHING;
  }
}
