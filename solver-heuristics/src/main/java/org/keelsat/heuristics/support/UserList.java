package org.keelsat.heuristics.support;

import java.util.Arrays;

/** The user's variables or literals, written with spaces between them. Immutable. */
public final class UserList {
  private final int[] literals;

  /** Each variable above its index in the list, sorted. */
  private final long[] byVariable;

  private UserList(String parameter, String text, boolean signed) {
    String[] words = text.isBlank() ? new String[0] : text.strip().split("\\s+", -1);
    literals = new int[words.length];
    byVariable = new long[words.length];
    for (int i = 0; i < words.length; i++) {
      literals[i] = numberOrZero(words[i]);
      if (literals[i] == 0 || (literals[i] < 0 && !signed)) {
        String kind = signed ? "literal" : "variable";
        throw new IllegalArgumentException(
            "entry " + (i + 1) + " of " + parameter + ", \"" + words[i] + "\", is no " + kind);
      }
      byVariable[i] = (long) Math.abs(literals[i]) << 32 | i;
    }
    Arrays.sort(byVariable);
    for (int i = 1; i < byVariable.length; i++) {
      if (byVariable[i] >> 32 == byVariable[i - 1] >> 32) {
        throw new IllegalArgumentException(
            parameter + " has variable " + (byVariable[i] >> 32) + " twice");
      }
    }
  }

  /** Reads the value of a parameter that lists distinct variables. */
  public static UserList ofVariables(String parameter, String text) {
    return new UserList(parameter, text, false);
  }

  /** Reads the value of a parameter that lists DIMACS literals of distinct variables. */
  public static UserList ofLiterals(String parameter, String text) {
    return new UserList(parameter, text, true);
  }

  public int size() {
    return literals.length;
  }

  public int get(int index) {
    return literals[index];
  }

  /** Returns where the list has a user's variable, with either sign, or -1. */
  public int indexOf(int variable) {
    int found = Arrays.binarySearch(byVariable, (long) variable << 32);
    int at = found < 0 ? -found - 1 : found;
    return at < byVariable.length && byVariable[at] >> 32 == variable ? (int) byVariable[at] : -1;
  }

  private static int numberOrZero(String word) {
    try {
      int number = Integer.parseInt(word);
      return number == Integer.MIN_VALUE ? 0 : number;
    } catch (NumberFormatException notAnInt) {
      return 0;
    }
  }
}
