package org.keelsat.internal.kernel;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.keelsat.Clause;
import org.keelsat.Request;
import org.keelsat.Solver;

/** A request's assumptions and clauses, as literals for a kernel's solves to assume. */
public final class Premises {
  private final int[] literals;
  private final int guard;
  private final Object scope;

  /** The clauses stay in the solver, but bind no one else, until {@link #close}. */
  Premises(Kernel kernel, Request request) {
    int[] assumptions = kernel.literals(request.assumptions());
    List<Clause> clauses = request.clauses();
    scope = kernel.scope();
    guard = clauses.isEmpty() ? Kernel.NO_OWNER : kernel.newGuard();
    for (Clause clause : clauses) {
      kernel.addUnder(guard, kernel.literals(clause.toDimacs()));
    }
    literals =
        clauses.isEmpty()
            ? assumptions
            : IntStream.concat(IntStream.of(guard), Arrays.stream(assumptions)).toArray();
  }

  /**
   * Runs some work as one call under a request, and passes it the literals to assume, of which the
   * request's assumptions come last.
   */
  public static <T> T call(Solver solver, Request request, BiFunction<Kernel, int[], T> work) {
    return Kernel.call(
        solver,
        Objects.requireNonNull(request, "request"),
        kernel -> {
          Premises premises = new Premises(kernel, request);
          T result = work.apply(kernel, premises.literals);
          premises.close(kernel);
          return result;
        });
  }

  int[] literals() {
    return literals.clone();
  }

  boolean hasClauses() {
    return guard != Kernel.NO_OWNER;
  }

  void close(Kernel kernel) {
    if (hasClauses() && kernel.isOpen(scope)) {
      kernel.remove(guard);
    }
  }
}
