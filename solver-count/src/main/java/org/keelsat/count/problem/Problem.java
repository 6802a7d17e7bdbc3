package org.keelsat.count.problem;

import static org.keelsat.spi.Literals.isPositive;
import static org.keelsat.spi.Literals.variable;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.keelsat.Solver;
import org.keelsat.spi.Literals;

/**
 * A satisfiable formula over dense variables, with literals as {@link Literals} has them. Variable
 * 0 is the constant true, and is in no clause. No clause has a variable twice.
 *
 * @param constrained the variables from this one on are in no clause
 * @param counted by variable: whether its value tells models apart. The others are hidden
 * @param model by variable: its value in one model
 */
@SuppressWarnings("ArrayRecordComponent")
public record Problem(List<int[]> clauses, int constrained, boolean[] counted, boolean[] model) {
  public static final int TRUE = 0;
  public static final int FALSE = 1;

  /** Returns the number of variables, with the constant. */
  public int variables() {
    return counted.length;
  }

  /** Returns a literal as a solver takes it. */
  public static int toDimacs(int literal) {
    assert variable(literal) != 0;
    return isPositive(literal) ? variable(literal) : -variable(literal);
  }

  public static int fromDimacs(int dimacs) {
    return Literals.of(Math.abs(dimacs), dimacs > 0);
  }

  /** Adds clauses to a solver, with each literal turned into a DIMACS one. */
  public static void load(
      List<int[]> clauses, IntUnaryOperator toDimacs, Solver solver, Budget budget) {
    for (int[] clause : clauses) {
      int[] numbers = new int[clause.length];
      Arrays.setAll(numbers, i -> toDimacs.applyAsInt(clause[i]));
      solver.add(numbers);
      budget.spend(4L * clause.length);
    }
  }
}
