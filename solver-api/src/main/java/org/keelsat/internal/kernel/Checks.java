package org.keelsat.internal.kernel;

import java.util.Arrays;

/** The checks on a user's arguments, made before anything changes. */
public final class Checks {
  private Checks() {}

  /** Refuses what is no literal, naming its place in the clause, assumptions or other list. */
  public static void literals(int[] literals, String list) {
    for (int i = 0; i < literals.length; i++) {
      if (literals[i] == 0 || literals[i] == Integer.MIN_VALUE) {
        throw new IllegalArgumentException(
            literals[i]
                + " at index "
                + i
                + " of the "
                + list
                + " is not a literal: use a variable from 1 to 2147483647, or its negative");
      }
    }
  }

  /** Refuses what is no variable, and returns the variables ascending, each once. */
  public static int[] variables(int[] variables) {
    for (int i = 0; i < variables.length; i++) {
      if (variables[i] <= 0) {
        throw new IllegalArgumentException(
            variables[i] + " at index " + i + " is not a variable: use 1 to 2147483647");
      }
    }
    return Arrays.stream(variables).sorted().distinct().toArray();
  }
}
