package org.keelsat.query;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.keelsat.Limits;
import org.keelsat.Literal;
import org.keelsat.Request;
import org.keelsat.Solver;
import org.keelsat.internal.kernel.Checks;
import org.keelsat.internal.kernel.Premises;

/** Says which assumptions are to blame. To blame constraints instead, see {@link Rules}. */
public final class Explanations {
  private Explanations() {}

  /**
   * Finds assumptions that contradict the formula, and no longer do if any one is left out. They
   * keep their signs and order, each once. The list is empty if the formula has no model by itself,
   * and there is no list if all the assumptions can hold. A partial list contradicts the formula
   * but may not be minimal; a partial answer without a list says nothing.
   *
   * <p>The limits count for the whole call, which can be interrupted as a solve can, and changes no
   * clause.
   *
   * @throws IllegalArgumentException if an assumption is 0 or {@code Integer.MIN_VALUE}
   */
  public static Outcome<Optional<List<Literal>>> minimalFailedAssumptions(
      Solver solver, Limits limits, int... assumptions) {
    return minimalFailedAssumptions(solver, request(limits, assumptions));
  }

  /**
   * Does the same for a request's assumptions. Its clauses count as the formula's, and its phases
   * and preferences play no part.
   */
  public static Outcome<Optional<List<Literal>>> minimalFailedAssumptions(
      Solver solver, Request request) {
    int[] assumptions = request.assumptions();
    int[] distinct = Arrays.stream(assumptions).distinct().toArray();
    List<Literal> literals = Arrays.stream(distinct).mapToObj(Literal::of).toList();
    return Premises.call(
        solver,
        request,
        (kernel, premises) -> {
          int[] guard = Arrays.copyOf(premises, premises.length - assumptions.length);
          return MinimalConflict.find(
              new Subsets(kernel, kernel.literals(distinct), guard), literals);
        });
  }

  /** Does the same without limits. */
  public static Outcome<Optional<List<Literal>>> minimalFailedAssumptions(
      Solver solver, int... assumptions) {
    return minimalFailedAssumptions(solver, Limits.none(), assumptions);
  }

  /** Does the same without limits. */
  public static Outcome<Optional<List<Literal>>> minimalFailedAssumptions(
      Solver solver, Literal... assumptions) {
    return minimalFailedAssumptions(solver, Request.of(assumptions));
  }

  /** See {@link #minimalFailedAssumptions(Solver, Limits, int...)}. */
  public static Outcome<Optional<List<Literal>>> minimalFailedAssumptions(
      Solver solver, Limits limits, Literal... assumptions) {
    return minimalFailedAssumptions(solver, limits, numbers(assumptions));
  }

  static Request request(Limits limits, int[] assumptions) {
    Checks.literals(assumptions, "assumptions");
    return Request.of(assumptions).within(limits);
  }

  static int[] numbers(Literal[] literals) {
    return Arrays.stream(literals).mapToInt(Literal::toDimacs).toArray();
  }
}
