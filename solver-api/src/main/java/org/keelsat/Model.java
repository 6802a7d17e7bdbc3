package org.keelsat;

/**
 * A satisfying assignment: an immutable snapshot that any thread may read, also after its solver
 * has gone on or was closed. Every variable that the user had named or declared has a value. Any
 * other variable is unconstrained, and reads as false; a projected model refuses it.
 *
 * <p>Two models are equal if they {@linkplain #toDimacs list} the same literals, and a model prints
 * as that list.
 *
 * <p>Only KeelSAT implements this interface, which may gain methods.
 */
public interface Model {
  /**
   * Tells whether a DIMACS literal holds.
   *
   * @throws IllegalArgumentException for 0 and {@code Integer.MIN_VALUE}
   */
  boolean isTrue(int dimacsLiteral);

  /** Tells whether a literal holds. */
  default boolean isTrue(Literal literal) {
    return isTrue(literal.toDimacs());
  }

  /**
   * Returns a new array with the true DIMACS literal of each variable, ascending: of the projected
   * ones, or else of those named or declared by then that are not hidden. If a header has declared
   * over ten million variables that nothing names, those are left out.
   */
  default int[] toDimacs() {
    throw new UnsupportedOperationException(getClass().getName() + " does not know its variables");
  }
}
