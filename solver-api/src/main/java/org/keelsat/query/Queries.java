package org.keelsat.query;

import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.keelsat.Clause;
import org.keelsat.Limits;
import org.keelsat.Literal;
import org.keelsat.Model;
import org.keelsat.Request;
import org.keelsat.Solver;
import org.keelsat.internal.kernel.AtomicSetSearch;
import org.keelsat.internal.kernel.BackboneSearch;
import org.keelsat.internal.kernel.Checks;
import org.keelsat.internal.kernel.Kernel;
import org.keelsat.internal.kernel.ModelEnumerator;
import org.keelsat.internal.kernel.Premises;

/**
 * Questions about all of a solver's models, under assumptions, over chosen variables and within
 * limits. None changes the solver's clauses, and each can be interrupted as a solve can.
 *
 * <pre>{@code
 * Queries.of(solver).assuming(electric).over(towBar, sunroof).within(limits).backbone()
 * }</pre>
 *
 * An immutable value: each setting returns a new one, and replaces an earlier setting of its kind.
 */
public final class Queries {
  private final Solver solver;
  private final Request request;
  private final int @Nullable [] variables;

  private Queries(Solver solver, Request request, int @Nullable [] variables) {
    this.solver = solver;
    this.request = request;
    this.variables = variables;
  }

  /** Starts with no assumptions, all of the user's variables, and no limits. */
  public static Queries of(Solver solver) {
    return new Queries(Objects.requireNonNull(solver, "solver"), Request.of(), null);
  }

  /**
   * Takes a request's assumptions, limits, cancellation and clauses, in place of all earlier ones.
   * Its phases and preferences play no part, since the questions are about all models.
   */
  public Queries under(Request request) {
    return new Queries(solver, Objects.requireNonNull(request, "request"), variables);
  }

  /**
   * Counts only the models in which these DIMACS literals hold.
   *
   * @throws IllegalArgumentException if one is 0 or {@code Integer.MIN_VALUE}
   */
  public Queries assuming(int... literals) {
    Request assuming = Explanations.request(request.limits(), literals).until(request::isCancelled);
    for (Clause clause : request.clauses()) {
      assuming = assuming.withClause(clause);
    }
    return under(assuming);
  }

  /** Counts only the models in which these literals hold. */
  public Queries assuming(Literal... literals) {
    return assuming(Arrays.stream(literals).mapToInt(Literal::toDimacs).toArray());
  }

  /**
   * Asks about these variables only.
   *
   * @throws IllegalArgumentException if one is not positive
   */
  public Queries over(int... variables) {
    return new Queries(solver, request, Checks.variables(variables));
  }

  /** Asks about these literals' variables only. */
  public Queries over(Literal... variables) {
    return over(Arrays.stream(variables).mapToInt(Literal::variable).toArray());
  }

  /** Limits each question as a whole. */
  public Queries within(Limits limits) {
    return under(request.within(limits));
  }

  /**
   * Finds what is forced: the literals that hold in every model, the assumptions among them, by
   * ascending variable. There is no list if there is no model. A partial list has only forced ones.
   */
  public Outcome<Optional<List<Literal>>> backbone() {
    BackboneSearch search = BackboneSearch.run(solver, request, variables);
    return new Outcome<>(
        search.isUnsatisfiable() ? Optional.empty() : Optional.of(search.forced()),
        search.stopReason());
  }

  /**
   * Finds the atomic sets: the largest sets of two or more variables that are equal in every model,
   * as positive literals. Each set ascends, and so do their first members. The variables that are
   * always true form one, and those always false another. There is no list if there is no model. In
   * a partial list, sets may lack members.
   */
  public Outcome<Optional<List<List<Literal>>>> atomicSets() {
    AtomicSetSearch.Found found = AtomicSetSearch.run(solver, request, variables);
    return new Outcome<>(found.sets(), found.stopReason());
  }

  /**
   * Finds the part of the backbone that needs no search: what unit propagation over the clauses as
   * they were added gives, by ascending variable. There is no list if that ends in a conflict. The
   * first call makes the solver keep a second copy of its clauses. No propagator is asked.
   */
  public Outcome<Optional<List<Literal>>> propagate() {
    return Premises.call(
        solver,
        request,
        (kernel, premises) -> {
          int[] implied = kernel.propagate(premises);
          return implied == null
              ? new Outcome<>(Optional.empty(), null)
              : new Outcome<>(Optional.of(chosenLiterals(kernel, implied)), kernel.stopReason());
        });
  }

  /**
   * Shows each model over the chosen variables once, as {@link Solver#models(int...)} does, until
   * the visitor returns false. The visitor may use the solver, but not change its clauses or
   * scopes.
   *
   * @return how many models were shown; complete also if the visitor ended it
   */
  public Outcome<Long> forEachModel(Predicate<Model> visitor) {
    Objects.requireNonNull(visitor, "visitor");
    long start = System.nanoTime();
    try (ModelEnumerator enumerator = ModelEnumerator.of(solver, request, variables)) {
      long count = 0;
      Model model;
      do {
        model = enumerator.next(request.within(remaining(enumerator, start)));
        count += model == null ? 0 : 1;
      } while (model != null && visitor.test(model));
      return new Outcome<>(count, enumerator.stopReason());
    }
  }

  /**
   * Shrinks a model to a prime implicant: literals of it such that any values of the other chosen
   * variables give a model, which is no longer so if one literal is left out. They ascend by
   * variable. There is no list if the model does not fit the constraints and the request. A partial
   * list is an implicant, but may not be prime.
   *
   * <p>It takes one solve and linear time where the constraints are clauses over the chosen
   * variables. A literal that formulas, propagators or other variables seem to need costs further
   * solves, and in the worst case exponentially many.
   */
  public Outcome<Optional<List<Literal>>> primeImplicant(Model model) {
    int[] numbers =
        variables != null ? variables : Kernel.call(solver, Limits.none(), Kernel::shownVariables);
    int[] literals = Arrays.stream(numbers).map(v -> model.isTrue(v) ? v : -v).toArray();
    return Premises.call(
        solver,
        request,
        (kernel, premises) -> PrimeImplicant.find(kernel, premises, kernel.literals(literals)));
  }

  private Limits remaining(ModelEnumerator enumerator, long start) {
    Limits limits = request.limits();
    Limits left =
        Limits.conflicts(Math.max(0, limits.maxConflicts() - enumerator.conflicts()))
            .and(Limits.ticks(Math.max(0, limits.maxTicks() - enumerator.ticks())));
    if (limits.maxTime().isEmpty()) {
      return left;
    }
    Duration time = limits.maxTime().get().minusNanos(System.nanoTime() - start);
    return left.and(Limits.time(time.isNegative() ? Duration.ZERO : time));
  }

  private List<Literal> chosenLiterals(Kernel kernel, int[] literals) {
    return Arrays.stream(literals)
        .map(kernel::dimacs)
        .filter(dimacs -> dimacs != 0 && isChosen(kernel, Math.abs(dimacs)))
        .mapToObj(Literal::of)
        .sorted(Comparator.comparingInt(Literal::variable))
        .toList();
  }

  private boolean isChosen(Kernel kernel, int variable) {
    return variables == null
        ? !kernel.isHidden(variable)
        : Arrays.binarySearch(variables, variable) >= 0;
  }
}
