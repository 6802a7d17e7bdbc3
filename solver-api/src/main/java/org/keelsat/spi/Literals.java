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

  /**
   * Returns the signed balance coefficient, as {@code Cnf.balance()} defines it, of a formula that
   * has each literal this often. The array is indexed by literal, so its length is even.
   */
  public static double balance(int[] occurrences) {
    double sum = 0;
    long surplus = 0;
    int occurring = 0;
    for (int literal = 0; literal < occurrences.length; literal += 2) {
      long positive = occurrences[literal];
      long negative = occurrences[literal + 1];
      if (positive + negative > 0) {
        sum += (double) Math.abs(positive - negative) / (double) (positive + negative);
        surplus += positive - negative;
        occurring++;
      }
    }
    return (surplus < 0 ? -sum : sum) / Math.max(1, occurring);
  }
}
