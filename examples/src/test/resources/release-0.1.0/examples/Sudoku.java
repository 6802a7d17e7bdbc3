package org.keelsat.examples;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.keelsat.Model;
import org.keelsat.Solver;

/** Solves a Sudoku, and tells whether its solution is the only one. */
public final class Sudoku {
  static final String PUZZLE =
      "53..7....6..195....98....6.8...6...34..8.3..17...2...6.6....28....419..5....8..79";

  private Sudoku() {}

  /** Takes a puzzle as 81 characters, row by row, with a dot for an empty cell. */
  public static void main(String[] args) {
    List<String> solutions = upToTwoSolutions(args.length > 0 ? args[0] : PUZZLE);
    solutions.forEach(System.out::println);
    System.out.println(List.of("no solution", "unique", "not unique").get(solutions.size()));
  }

  static List<String> upToTwoSolutions(String puzzle) {
    if (!puzzle.matches("[1-9.]{81}")) {
      throw new IllegalArgumentException("a puzzle is 81 digits or dots, not: " + puzzle);
    }
    try (Solver solver = Solver.create()) {
      for (int i = 0; i < 81; i++) {
        int cell = i;
        int unit = i / 9;
        int digit = i % 9;
        int corner = unit / 3 * 27 + unit % 3 * 3;
        solver.addExactly(1, nine(k -> holds(cell, k)));
        solver.addExactly(1, nine(k -> holds(9 * unit + k, digit)));
        solver.addExactly(1, nine(k -> holds(9 * k + unit, digit)));
        solver.addExactly(1, nine(k -> holds(corner + k / 3 * 9 + k % 3, digit)));
        if (puzzle.charAt(cell) != '.') {
          solver.add(holds(cell, puzzle.charAt(cell) - '1'));
        }
      }
      return solver.models().limit(2).map(Sudoku::grid).toList();
    }
  }

  /** Returns the variable that says a cell holds a digit; both count from 0. */
  private static int holds(int cell, int digit) {
    return 9 * cell + digit + 1;
  }

  private static int[] nine(IntUnaryOperator variable) {
    return IntStream.range(0, 9).map(variable).toArray();
  }

  private static String grid(Model model) {
    StringBuilder grid = new StringBuilder();
    IntStream.rangeClosed(1, 729).filter(model::isTrue).forEach(v -> grid.append((v - 1) % 9 + 1));
    return grid.toString();
  }
}
