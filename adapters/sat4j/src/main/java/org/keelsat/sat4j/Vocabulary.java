package org.keelsat.sat4j;

import it.unimi.dsi.fastutil.ints.IntArrays;
import org.sat4j.specs.IVecInt;

/** Sat4j's bookkeeping of variables: which are declared, reserved, and in use. */
final class Vocabulary {
  /** For each variable in use, how many were in use once it was. Otherwise 0. */
  private int[] rank = {};

  private int used;
  private int largest;
  private int declared;

  void use(int literal) {
    if (literal == 0 || literal == Integer.MIN_VALUE) {
      throw new IllegalArgumentException(literal + " is not a literal");
    }
    int variable = Math.abs(literal);
    if (variable >= rank.length) {
      rank = IntArrays.grow(rank, Math.addExact(variable, 1));
    }
    if (rank[variable] == 0) {
      rank[variable] = ++used;
      largest = Math.max(largest, variable);
    }
  }

  /** Returns a copy of the literals, whose variables are then in use. */
  int[] use(IVecInt literals) {
    int[] copy = new int[literals.size()];
    for (int i = 0; i < copy.length; i++) {
      copy[i] = literals.get(i);
      if (copy[i] == 0 || copy[i] == Integer.MIN_VALUE) {
        throw new IllegalArgumentException(
            copy[i] + " is not a literal, at index " + i + " of " + literals);
      }
    }
    for (int literal : copy) {
      use(literal);
    }
    return copy;
  }

  void declare(int count) {
    if (declared > 0 && count > declared && largest > declared) {
      throw new IllegalStateException(
          "newVar("
              + count
              + ") would expose the internal variables "
              + (declared + 1)
              + " to "
              + largest);
    }
    largest = Math.max(largest, count);
    declared = count;
  }

  int reserve() {
    return ++largest;
  }

  int used() {
    return used;
  }

  int largest() {
    return largest;
  }

  /** Returns the last variable that models show. Those above it are internal. */
  int lastShown() {
    return declared == 0 ? largest : declared;
  }

  /** Tells whether a variable was among the first so many to be used. */
  boolean isAmongFirst(int count, int variable) {
    return variable < rank.length && rank[variable] != 0 && rank[variable] <= count;
  }
}
