package org.keelsat.core.util;

import java.util.Arrays;

/** A set of literals that is emptied in constant time. */
public final class LiteralSet {
  /** By variable: the stamp at its last change, plus one bit for each of its literals. */
  private int[] marks = {};

  /** A multiple of 4. What is marked with an earlier one is not in the set. */
  private int stamp;

  public void clear() {
    stamp += 4;
    if (stamp < 0) {
      Arrays.fill(marks, 0);
      stamp = 0;
    }
  }

  /** Makes room for the literals of this many variables. */
  public void reserve(int variables) {
    if (marks.length < variables) {
      marks = Arrays.copyOf(marks, Capacity.forBulk(variables, marks.length));
    }
  }

  /** Tells whether a variable is in the set with either sign. */
  public boolean hasVariableOf(int literal) {
    return marks[literal >> 1] > stamp;
  }

  public boolean contains(int literal) {
    return hasVariableOf(literal) && (marks[literal >> 1] & bit(literal)) != 0;
  }

  public void add(int literal) {
    marks[literal >> 1] = Math.max(marks[literal >> 1], stamp) | bit(literal);
  }

  public void remove(int literal) {
    marks[literal >> 1] &= ~bit(literal);
  }

  private static int bit(int literal) {
    return 1 + (literal & 1);
  }
}
