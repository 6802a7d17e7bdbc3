package org.keelsat.count;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.keelsat.Cnf;
import org.keelsat.Limits;
import org.keelsat.Literal;
import org.keelsat.Solver;
import org.keelsat.count.prepare.Preparation;
import org.keelsat.count.problem.Budget;
import org.keelsat.count.problem.Problem;
import org.keelsat.internal.kernel.Checks;
import org.keelsat.internal.kernel.Kernel;

/**
 * A formula, and the variables by which its models are told apart. Two models that differ only in
 * other variables count as one. An immutable snapshot.
 *
 * <pre>{@code ModelSpace.of(Projection.of(solver).onto(towBar, sunroof)).count()}</pre>
 */
public final class Projection {
  /** A count has about a bit for each variable, and a sample lists them all. */
  private static final int MOST_VARIABLES = 10_000_000;

  private final Cnf formula;

  /** Returns the formula's number for a variable of the user's, or 0 if no clause can have it. */
  private final IntUnaryOperator numberInFormula;

  private final Supplier<int[]> variables;
  private final boolean hasAllVariables;

  private Projection(
      Cnf formula,
      IntUnaryOperator numberInFormula,
      Supplier<int[]> variables,
      boolean hasAllVariables) {
    this.formula = formula;
    this.numberInFormula = numberInFormula;
    this.variables = variables;
    this.hasAllVariables = hasAllVariables;
  }

  /** Takes a formula over the variables from 1 to the largest that is declared or used. */
  public static Projection of(Cnf formula) {
    int count = formula.variableCount();
    return new Projection(formula, variable -> variable, () -> upTo(count).toArray(), true);
  }

  /**
   * Takes a solver's present constraints, over the variables that its models list. Helpers and
   * hidden variables are projected away. It takes time linear in the formula, and the solver is not
   * used afterwards.
   *
   * @throws IllegalArgumentException if the solver has a propagator
   */
  public static Projection of(Solver solver) {
    if (Kernel.call(solver, Limits.none(), Kernel::hasPropagators)) {
      throw new IllegalArgumentException(
          "a solver with a propagator cannot be counted or sampled, because no clauses say what"
              + " the propagator allows; list its models with Solver.models");
    }
    return Kernel.call(solver, Limits.none(), Projection::snapshot);
  }

  private static Projection snapshot(Kernel kernel) {
    int declared = kernel.declaredVariables();
    int[] named = kernel.namedVariables();
    Int2IntOpenHashMap exported = new Int2IntOpenHashMap();
    IntSet hidden = new IntOpenHashSet();
    Cnf formula = kernel.export();
    for (int variable : named) {
      exported.put(variable, kernel.exported(kernel.literal(variable)));
      if (kernel.isHidden(variable)) {
        hidden.add(variable);
      }
    }
    Supplier<int[]> shown =
        () ->
            IntStream.concat(upTo(declared), Arrays.stream(named).filter(v -> v > declared))
                .filter(variable -> !hidden.contains(variable))
                .toArray();
    return new Projection(formula, exported::get, shown, hidden.isEmpty());
  }

  private static IntStream upTo(int count) {
    checkSize(count);
    return IntStream.rangeClosed(1, count);
  }

  private static void checkSize(int count) {
    if (count > MOST_VARIABLES) {
      throw new IllegalArgumentException(
          "there are %s variables; beyond %s, project onto some of them"
              .formatted(count, MOST_VARIABLES));
    }
  }

  /**
   * Tells models apart by these variables, in place of those before. One that the formula lacks is
   * free, and doubles the count.
   *
   * @throws IllegalArgumentException if one is not positive, or there are over ten million
   */
  public Projection onto(int... variables) {
    int[] chosen = Checks.variables(variables);
    checkSize(chosen.length);
    return new Projection(formula, numberInFormula, () -> chosen, false);
  }

  /** Tells models apart by these literals' variables. */
  public Projection onto(Literal... variables) {
    return onto(Arrays.stream(variables).mapToInt(Literal::variable).toArray());
  }

  /** A satisfiable formula in its simplified form, and the way back to the user's variables. */
  record Simplified(Problem problem, Variables variables) {}

  /** Returns nothing if there is no model. */
  Optional<Simplified> simplify(Budget budget) {
    int[] numbers = variables.get();
    int[] counted = Arrays.stream(numbers).map(numberInFormula).toArray();
    return Preparation.of(formula, counted, budget)
        .map(
            prepared ->
                new Simplified(
                    prepared.problem(),
                    new Variables(numbers, prepared.images(), hasAllVariables)));
  }

  /** Returns the variables of a formula without a model, where any value does for each. */
  Variables variablesWithoutModel() {
    int[] numbers = variables.get();
    return new Variables(numbers, new int[numbers.length], hasAllVariables);
  }
}
