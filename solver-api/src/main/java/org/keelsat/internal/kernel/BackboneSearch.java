package org.keelsat.internal.kernel;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.keelsat.Literal;
import org.keelsat.Request;
import org.keelsat.Result;
import org.keelsat.Solver;
import org.keelsat.StopReason;

/** Finds the literals that hold in every model. */
public final class BackboneSearch {
  private final List<Literal> forced = new ArrayList<>();
  private boolean unsatisfiable;
  private @Nullable StopReason stopReason;

  private BackboneSearch() {}

  /** Takes checked variables or null for all of the user's. */
  public static BackboneSearch run(Solver solver, Request request, int @Nullable [] variables) {
    return Premises.call(
        solver,
        request,
        (kernel, assumed) -> {
          BackboneSearch search = new BackboneSearch();

          search.run(kernel, assumed, variables != null ? variables : kernel.shownVariables());
          return search;
        });
  }

  /** Implements {@link Solver#backbone}. */
  public static List<Literal> whole(Solver solver) {
    BackboneSearch search = run(solver, Request.of(), null);
    if (search.stopReason != null) {
      throw new CancellationException("the search for the backbone was interrupted");
    } else if (search.unsatisfiable) {
      throw new IllegalStateException("the formula is unsatisfiable, so it has no backbone");
    }
    return search.forced();
  }

  /** Returns the literals proven so far, by ascending variable. */
  public List<Literal> forced() {
    return List.copyOf(forced);
  }

  /** Tells whether there is no model. */
  public boolean isUnsatisfiable() {
    return unsatisfiable;
  }

  /** Returns why the search ended early, or null. */
  public @Nullable StopReason stopReason() {
    return stopReason;
  }

  private void run(Kernel kernel, int[] assumptions, int[] numbers) {
    int[] variables = kernel.literals(numbers);
    Result first = kernel.solve(assumptions);
    unsatisfiable = first.isUnsatisfiable();
    if (!first.isSatisfiable()) {
      stopReason = unsatisfiable ? null : first.stopReason();
      return;
    }
    BackboneCandidates candidates =
        new BackboneCandidates(kernel, assumptions, variables, first.model());
    stopReason = candidates.settle();
    candidates.forced().forEach(literal -> forced.add(Literal.of(kernel.dimacs(literal))));
  }
}
