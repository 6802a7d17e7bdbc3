package org.keelsat;

import java.util.List;

/**
 * The answer of one call to {@link Solver#solve()}: an immutable snapshot that later calls do not
 * change.
 *
 * <p>Only KeelSAT implements this interface, which may gain methods.
 */
public interface Result {
  /** Returns what the call found out. */
  Status status();

  /** Tells whether there is a model. False also when the status is {@code UNKNOWN}. */
  default boolean isSatisfiable() {
    return status() == Status.SATISFIABLE;
  }

  /** Tells whether there is no model. False also when the status is {@code UNKNOWN}. */
  default boolean isUnsatisfiable() {
    return status() == Status.UNSATISFIABLE;
  }

  /**
   * Returns an assignment that satisfies every clause added, and the call's assumptions.
   *
   * @throws IllegalStateException unless the status is {@code SATISFIABLE}
   */
  Model model();

  /**
   * Returns assumptions that contradict the clauses: a subset of those passed, with their signs and
   * in their order, each once. It need not be minimal, and is empty when the solver needed none. A
   * request's clauses count among the clauses.
   *
   * @throws IllegalStateException unless the status is {@code UNSATISFIABLE}
   */
  List<Literal> failedAssumptions();

  /**
   * Returns why the call stopped early.
   *
   * @throws IllegalStateException unless the status is {@code UNKNOWN}
   */
  StopReason stopReason();
}
