package org.keelsat;

import java.io.Serializable;
import java.util.Arrays;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * A disjunction of literals. An immutable value that keeps its literals as given: order and
 * duplicates count for {@link #size} and {@link #equals}.
 */
public final class Clause implements Serializable {
  private static final long serialVersionUID = 1;
  private static final Clause EMPTY = new Clause(new int[0]);

  private final int[] literals;

  private Clause(int[] literals) {
    this.literals = literals;
  }

  /**
   * Returns the clause of these DIMACS literals, without a closing 0.
   *
   * @throws IllegalArgumentException if one is 0 or {@code Integer.MIN_VALUE}
   */
  public static Clause of(int... literals) {
    int[] copy = literals.clone();
    for (int literal : copy) {
      Literal.check(literal);
    }
    return new Clause(copy);
  }

  /** Returns the clause of these literals. */
  public static Clause of(Literal... literals) {
    return new Clause(Literal.numbers(literals));
  }

  /** Returns the clause without literals, which nothing satisfies. */
  public static Clause empty() {
    return EMPTY;
  }

  /** Returns a clause with one more literal. */
  public Clause or(Literal literal) {
    int[] longer = Arrays.copyOf(literals, literals.length + 1);
    longer[literals.length] = literal.toDimacs();
    return new Clause(longer);
  }

  /** Returns the number of literals. */
  public int size() {
    return literals.length;
  }

  /** Returns the DIMACS literals in a new array, without a closing 0. */
  public int[] toDimacs() {
    return literals.clone();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Clause clause && Arrays.equals(clause.literals, literals);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(literals);
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(" ", "(", ")");
    for (int literal : literals) {
      text.add(Integer.toString(literal));
    }
    return text.toString();
  }
}
