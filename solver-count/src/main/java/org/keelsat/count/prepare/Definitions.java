package org.keelsat.count.prepare;

import static org.keelsat.spi.Literals.variable;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.keelsat.Limits;
import org.keelsat.Model;
import org.keelsat.Result;
import org.keelsat.Solver;
import org.keelsat.count.problem.Budget;
import org.keelsat.count.problem.Problem;

/**
 * Finds hidden variables whose values follow from the counted ones, as those of most helpers do. A
 * decision on such a variable splits the models without counting any twice. By Padoa's method, two
 * copies of the formula share the counted variables, and a defined one cannot differ between them
 * (Lagniez, Lonca and Marquis, 2016).
 */
public final class Definitions {
  private static final long TICKS = 200_000_000;
  private static final Limits FOR_EACH_VARIABLE = Limits.conflicts(300);

  private Definitions() {}

  /** Returns by variable whether it is counted, or was found to be defined. */
  public static boolean[] countedOrDefined(Problem problem, Budget budget) {
    boolean[] counted = problem.counted();
    boolean[] defined = counted.clone();
    IntArrayList open =
        IntArrayList.toList(IntStream.range(1, problem.constrained()).filter(v -> !counted[v]));
    if (open.isEmpty()) {
      return defined;
    }
    int offset = problem.constrained();
    long tickLimit = budget.ticks() + TICKS;
    try (Solver solver = Solver.create()) {
      Problem.load(problem.clauses(), Problem::toDimacs, solver, budget);
      IntUnaryOperator inCopy =
          literal -> Problem.toDimacs(counted[variable(literal)] ? literal : literal + 2 * offset);
      List<int[]> copied =
          problem.clauses().stream()
              .filter(clause -> Arrays.stream(clause).anyMatch(l -> !counted[variable(l)]))
              .toList();
      Problem.load(copied, inCopy, solver, budget);
      // Helpers mostly come after what defines them, and each one found makes the next easier.
      IntArrays.reverse(open.elements(), 0, open.size());
      while (!open.isEmpty() && budget.ticks() < tickLimit) {
        int variable = open.popInt();
        int copy = variable + offset;
        Result result =
            budget.lend(solver, left -> solver.solve(left.and(FOR_EACH_VARIABLE), variable, -copy));
        if (result.isUnsatisfiable()) {
          defined[variable] = true;
          solver.add(-variable, copy).add(variable, -copy);
        } else if (result.isSatisfiable()) {
          Model model = result.model();
          budget.spend(open.size());
          open.removeIf((IntPredicate) v -> model.isTrue(v) != model.isTrue(v + offset));
        }
      }
    }
    return defined;
  }
}
