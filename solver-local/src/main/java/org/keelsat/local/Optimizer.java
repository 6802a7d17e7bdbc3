package org.keelsat.local;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.keelsat.Request;
import org.keelsat.internal.encode.Linearizing;
import org.keelsat.internal.kernel.Premises;
import org.keelsat.logic.Logic;
import org.keelsat.logic.Sum;

/**
 * Finds the best model of a solver that stays in use: the one with the least value of a {@link
 * Sum}, or of several in turn.
 *
 * <pre>{@code
 * Optimum best = Optimizer.of(logic).minimize(Request.of(logic.literal("web")), size, age);
 * List<BigInteger> values = best.values(); // the least size, and the least age at that size
 * }</pre>
 *
 * <p>A call leaves the solver's formula and models as they were, except that it declares the
 * variables that it names. The solver keeps what it has learned, and the {@link Logic} keeps the
 * outline of the last proof, so a similar call costs less than the first. An optimiser follows the
 * solver's rules on threads and errors, and {@link org.keelsat.Solver#interrupt} stops it.
 */
public final class Optimizer {
  private final Logic logic;
  private final Combination.Pace pace;
  private @Nullable Consumer<Optimum> listener;

  Optimizer(Logic logic, Combination.Pace pace) {
    this.pace = pace;
    this.logic = Objects.requireNonNull(logic, "logic");
  }

  /** Returns an optimiser of the logic's solver, for sums in its names. It changes nothing. */
  public static Optimizer of(Logic logic) {
    return new Optimizer(logic, Combination.Pace.USUAL);
  }

  /**
   * Sets the listener of later calls, in place of any earlier one, and returns this optimiser.
   * Having one does not change the search.
   *
   * <p>It hears on the calling thread of each solution with better values, and of the bounds at
   * that time. It may interrupt the solver and read the model through the logic, but call nothing
   * else of the solver's. An exception from it reaches the caller, and leaves the solver unusable.
   */
  public Optimizer onImprovement(Consumer<Optimum> listener) {
    this.listener = Objects.requireNonNull(listener, "listener");
    return this;
  }

  /** Minimises some sums in turn; see {@link #minimize(Request, List)}. */
  public Optimum minimize(Request request, Sum... objectives) {
    return minimize(request, List.of(objectives));
  }

  /**
   * Minimises the first sum, then the second among the models that are best in the first, and so
   * on. To maximise, negate the weights. With no sum, any model is optimal.
   *
   * <p>The models are those of the open scopes and enabled rules, under the request's assumptions
   * and clauses. Its preferences choose among the models that are best in all sums, and its phases
   * steer the first solution. Its limits count for the whole call, and a call that is cut short
   * returns the best solution so far.
   */
  public Optimum minimize(Request request, List<Sum> objectives) {
    Objects.requireNonNull(request, "request");
    List<Sum> sums = List.copyOf(objectives);
    @SuppressWarnings("unchecked") // The only Logic is one.
    Linearizing<Sum> inner = (Linearizing<Sum>) logic;
    inner.declare(sums, request);
    return Premises.call(
        logic.solver(),
        request,
        (kernel, premises) ->
            new Minimization(inner, request, sums, listener, kernel).run(premises, pace));
  }
}
