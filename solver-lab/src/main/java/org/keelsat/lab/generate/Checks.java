package org.keelsat.lab.generate;

/** Refusals of parameters, under the names that the command gives them. */
final class Checks {
  /** The most clauses that the DIMACS reader takes; variables get the same bound. */
  static final int MAX_SIZE = 2_147_483_000;

  static final int MAX_LENGTH = 1_000_000;

  private Checks() {}

  static void require(boolean condition, String complaint) {
    if (!condition) {
      throw new IllegalArgumentException(complaint);
    }
  }

  static void range(String name, int value, int min, int max) {
    require(
        value >= min && value <= max,
        name + " must be from " + min + " to " + max + ", not " + value);
  }

  static void probability(String name, double value) {
    require(value >= 0 && value <= 1, name + " must be a probability from 0 to 1, not " + value);
  }

  static void sizes(int variables, int clauses, String lengthName, int length) {
    range("variables", variables, 1, MAX_SIZE);
    range("clauses", clauses, 0, MAX_SIZE);
    range(lengthName, length, 1, MAX_LENGTH);
    require(
        length <= variables,
        lengthName
            + " "
            + length
            + " exceeds variables "
            + variables
            + ", and no clause repeats a variable");
  }

  /** Takes a double, which cannot overflow and is exact far past the limit. */
  static void fits(double count, String what, String parameters) {
    require(count <= MAX_SIZE, parameters + " give more than " + MAX_SIZE + " " + what);
  }
}
