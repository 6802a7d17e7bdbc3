package org.keelsat.spi;

/** The engine's literals: twice the variable, plus one if negative. They index arrays directly. */
public final class Literals {
  private Literals() {}

  /** Returns the literal that holds when the variable has this value. */
  public static int of(int variable, boolean value) {
    return 2 * variable + (value ? 0 : 1);
  }

  /** Returns a literal's variable. */
  public static int variable(int literal) {
    return literal >> 1;
  }

  /** Tells whether a literal is its variable, and not the negation. */
  public static boolean isPositive(int literal) {
    return (literal & 1) == 0;
  }

  /** Returns the opposite literal. */
  public static int not(int literal) {
    return literal ^ 1;
  }
}
