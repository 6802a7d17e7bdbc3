package org.keelsat.query;

import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.keelsat.Limits;
import org.keelsat.Literal;
import org.keelsat.Model;
import org.keelsat.Solver;
import org.keelsat.internal.kernel.BackboneSearch;
import org.keelsat.internal.kernel.Checks;
import org.keelsat.internal.kernel.Kernel;
import org.keelsat.internal.kernel.ModelEnumerator;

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
  private final int[] assumptions;
  private final int @Nullable [] variables;
  private final Limits limits;

  private Queries(Solver solver, int[] assumptions, int @Nullable [] variables, Limits limits) {
    this.solver = solver;
    this.assumptions = assumptions;
    this.variables = variables;
    this.limits = limits;
  }

  /** Starts with no assumptions, all of the user's variables, and no limits. */
  public static Queries of(Solver solver) {
    return new Queries(Objects.requireNonNull(solver, "solver"), new int[0], null, Limits.none());
  }

  /**
   * Counts only the models in which these DIMACS literals hold.
   *
   * @throws IllegalArgumentException if one is 0 or {@code Integer.MIN_VALUE}
   */
  public Queries assuming(int... literals) {
    Checks.literals(literals, "assumptions");
    return new Queries(solver, literals.clone(), variables, limits);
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
    return new Queries(solver, assumptions, Checks.variables(variables), limits);
  }

  /** Asks about these literals' variables only. */
  public Queries over(Literal... variables) {
    return over(Arrays.stream(variables).mapToInt(Literal::variable).toArray());
  }

  /** Limits each question as a whole. */
  public Queries within(Limits limits) {
    return new Queries(solver, assumptions, variables, Objects.requireNonNull(limits, "limits"));
  }

  /**
   * Finds what is forced: the literals that hold in every model, the assumptions among them, by
   * ascending variable. There is no list if there is no model. A partial list has only forced ones.
   */
  public Outcome<Optional<List<Literal>>> backbone() {
    BackboneSearch search = BackboneSearch.run(solver, limits, assumptions, variables);
    return new Outcome<>(
        search.isUnsatisfiable() ? Optional.empty() : Optional.of(search.forced()),
        search.stopReason());
  }

  /**
   * Finds the part of the backbone that needs no search: what unit propagation over the clauses as
   * they were added gives, by ascending variable. There is no list if that ends in a conflict. The
   * first call makes the solver keep a second copy of its clauses.
   */
  public Outcome<Optional<List<Literal>>> propagate() {
    return Kernel.call(
        solver,
        limits,
        kernel -> {
          int[] implied = kernel.propagate(kernel.literals(assumptions));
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
    ModelEnumerator enumerator = ModelEnumerator.of(solver, assumptions, variables);
    long count = 0;
    Model model;
    do {
      model = enumerator.next(remaining(enumerator, start));
      count += model == null ? 0 : 1;
    } while (model != null && visitor.test(model));
    return new Outcome<>(count, enumerator.stopReason());
  }

  private Limits remaining(ModelEnumerator enumerator, long start) {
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
        .filter(dimacs -> dimacs != 0 && isChosen(Math.abs(dimacs)))
        .mapToObj(Literal::of)
        .sorted(Comparator.comparingInt(Literal::variable))
        .toList();
  }

  private boolean isChosen(int variable) {
    return variables == null || Arrays.binarySearch(variables, variable) >= 0;
  }
}
