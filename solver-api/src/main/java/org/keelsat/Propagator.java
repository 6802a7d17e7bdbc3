package org.keelsat;

import java.util.List;

/**
 * A constraint of your own that takes part in the search, after IPASIR-UP (Fazekas, Niemetz,
 * Preiner, Kirchweger, Szeider and Biere 2023). Only {@link #veto} is needed; the other methods
 * make the search shorter.
 *
 * <pre>{@code
 * solver.addPropagator(
 *     model -> model.isTrue(1) && model.isTrue(2) ? List.of(Clause.of(-1, -2)) : List.of(), 1, 2);
 * }</pre>
 *
 * <p>All literals are DIMACS literals of the variables that it observes. Each clause that it gives
 * must hold in every assignment that it would accept, now or later, for the solver keeps what it
 * learns. Its methods run on the calling thread, inside a call, and must not use the solver.
 *
 * <p>An answer that breaks the rules below is an {@link IllegalStateException} that names the
 * class. After that, or after an exception of its own, the solver refuses further calls.
 */
@FunctionalInterface
public interface Propagator {
  /**
   * Judges an assignment that satisfies all clauses, and that may become the answer.
   *
   * @param model the values of the observed variables; it refuses others
   * @return no clause to accept it, or else clauses to add, of which it makes at least one false
   */
  List<Clause> veto(Model model);

  /** A literal has become true. The solver may be a few steps ahead of these events. */
  default void onAssign(int literal) {}

  /**
   * The search has stepped back, and the latest literal that is still true is so no more. A literal
   * may be taken back and come again at once, also one that holds for good.
   */
  default void onUnassign(int literal) {}

  /**
   * Returns a literal that follows from the true ones, or 0. It is asked whenever the clauses have
   * nothing left to propagate, and again after each literal. A false literal is a conflict, and a
   * true one is passed over.
   */
  default int propagate() {
    return 0;
  }

  /**
   * Says why {@link #propagate} returned a literal. It is asked only if the search needs to know,
   * which may be much later, but before the literal is taken back.
   *
   * @return a clause of that literal and of others that were false when it was returned
   */
  default Clause reason(int literal) {
    throw new IllegalStateException(
        getClass().getName() + " propagated " + literal + ", but does not override reason");
  }

  /**
   * Returns clauses to add now, whatever values their literals have. It is asked whenever {@link
   * #propagate} has returned 0. These clauses, like a veto's, last as long as the propagator.
   */
  default List<Clause> newClauses() {
    return List.of();
  }

  /**
   * Returns a literal to decide next, or 0 to leave that to the solver. Assumptions, a request's
   * wishes and hints come first, and a literal that has a value is passed over.
   */
  default int decide() {
    return 0;
  }
}
