package org.keelsat;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * A variable or its negation. An immutable value that belongs to no solver: it is its DIMACS
 * number, {@code v} for variable {@code v} and {@code -v} for the negation.
 */
public final class Literal implements Serializable {
  private static final long serialVersionUID = 1;

  private final int dimacs;

  private Literal(int dimacs) {
    this.dimacs = dimacs;
  }

  /**
   * Returns the literal with this DIMACS number.
   *
   * @throws IllegalArgumentException for 0 and {@code Integer.MIN_VALUE}
   */
  public static Literal of(int dimacs) {
    return new Literal(check(dimacs));
  }

  static int check(int dimacs) {
    if (dimacs == 0 || dimacs == Integer.MIN_VALUE) {
      throw new IllegalArgumentException(
          dimacs + " is not a literal: use a variable from 1 to 2147483647, or its negative");
    }
    return dimacs;
  }

  static int[] numbers(Literal[] literals) {
    int[] numbers = new int[literals.length];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = literals[i].dimacs;
    }
    return numbers;
  }

  /** Returns the variable's number, negated if this literal is negative. */
  public int toDimacs() {
    return dimacs;
  }

  /** Returns the variable's number, which is positive. */
  public int variable() {
    return Math.abs(dimacs);
  }

  /** Tells whether this is the variable itself, and not its negation. */
  public boolean isPositive() {
    return dimacs > 0;
  }

  /** Returns the opposite literal. */
  public Literal not() {
    return new Literal(-dimacs);
  }

  /** Returns the clause that holds when this literal or the other does. */
  public Clause or(Literal other) {
    return Clause.of(dimacs, other.dimacs);
  }

  /** Returns the clause that makes {@code consequence} true whenever this literal is. */
  public Clause implies(Literal consequence) {
    return Clause.of(-dimacs, consequence.dimacs);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Literal literal && literal.dimacs == dimacs;
  }

  @Override
  public int hashCode() {
    return dimacs;
  }

  /** Returns the DIMACS number as text. */
  @Override
  public String toString() {
    return Integer.toString(dimacs);
  }
}
