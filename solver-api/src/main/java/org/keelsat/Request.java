package org.keelsat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * All that holds for one call alone. An immutable value that belongs to no solver: each setting
 * returns a new request, and replaces an earlier setting of its kind, except that clauses add up.
 *
 * <pre>{@code
 * Result result = solver.solve(Request.of(1, -2)
 *     .within(limits).until(cancelled::get)
 *     .withClause(3, 4)
 *     .preferring(-7, 8));
 * }</pre>
 *
 * <p>Any list may be empty. A method that takes ints throws {@link IllegalArgumentException} for 0
 * and {@code Integer.MIN_VALUE}, and does not keep the array. A solve declares every variable that
 * its request names.
 */
public final class Request {
  private static final int[] NONE = {};
  private static final Request EMPTY =
      new Request(NONE, Limits.none(), () -> false, null, NONE, NONE);

  /** The latest clause and those before it, so that adding one takes constant time. */
  private static final class Clauses {
    final Clause last;
    final @Nullable Clauses earlier;

    Clauses(Clause last, @Nullable Clauses earlier) {
      this.last = last;
      this.earlier = earlier;
    }
  }

  private final int[] assumptions;
  private final Limits limits;
  private final BooleanSupplier cancelled;
  private final @Nullable Clauses clauses;
  private final int[] phases;
  private final int[] preferences;

  private Request(
      int[] assumptions,
      Limits limits,
      BooleanSupplier cancelled,
      @Nullable Clauses clauses,
      int[] phases,
      int[] preferences) {
    this.assumptions = assumptions;
    this.limits = limits;
    this.cancelled = cancelled;
    this.clauses = clauses;
    this.phases = phases;
    this.preferences = preferences;
  }

  /** Returns the request that asks for any model, without limits. */
  public static Request of() {
    return EMPTY;
  }

  /** Returns the request for a model in which these DIMACS literals hold. */
  public static Request of(int... assumptions) {
    return new Request(checked(assumptions), EMPTY.limits, EMPTY.cancelled, null, NONE, NONE);
  }

  /** Returns the request for a model in which these literals hold. */
  public static Request of(Literal... assumptions) {
    return of(Literal.numbers(assumptions));
  }

  /** Limits the call as a whole. */
  public Request within(Limits limits) {
    Objects.requireNonNull(limits, "limits");
    return new Request(assumptions, limits, cancelled, clauses, phases, preferences);
  }

  /**
   * Stops the call with {@link StopReason#INTERRUPTED} once the supplier is true, also if it is so
   * before the call. Only the calling thread asks it, thousands of times a second. It must not use
   * the solver, and an exception from it counts as a listener's does.
   */
  public Request until(BooleanSupplier cancelled) {
    Objects.requireNonNull(cancelled, "cancelled");
    return new Request(assumptions, limits, cancelled, clauses, phases, preferences);
  }

  /**
   * Adds a clause of DIMACS literals that holds for this call only. The failed assumptions then
   * contradict the formula together with the request's clauses.
   *
   * <p>One such clause costs no more than an assumption. Several, or one beside preferences, share
   * a helper variable, which is used again, and make the call propagate its assumptions anew.
   */
  public Request withClause(int... clause) {
    return withClause(Clause.of(clause));
  }

  /** Adds the clause of these literals; see {@link #withClause(int...)}. */
  public Request withClause(Literal... clause) {
    return withClause(Clause.of(clause));
  }

  /** Adds the empty clause, which nothing satisfies. The call would else be ambiguous. */
  public Request withClause() {
    return withClause(Clause.empty());
  }

  /** Adds a clause; see {@link #withClause(int...)}. */
  public Request withClause(Clause clause) {
    Clauses more = new Clauses(Objects.requireNonNull(clause, "clause"), clauses);
    return new Request(assumptions, limits, cancelled, more, phases, preferences);
  }

  /**
   * Names DIMACS literals to try first, in this order, after any preferences and ahead of hints.
   * There is no guarantee: a call that proves hard goes on without them.
   */
  public Request withPhases(int... literals) {
    return new Request(assumptions, limits, cancelled, clauses, checked(literals), preferences);
  }

  /** Names literals to try first; see {@link #withPhases(int...)}. */
  public Request withPhases(Literal... literals) {
    return withPhases(Literal.numbers(literals));
  }

  /** The same for no literals, a call that would else be ambiguous. */
  public Request withPhases() {
    return withPhases(NONE);
  }

  /**
   * Asks for the best model in this order of DIMACS literals: the first is true if any model under
   * the request has it so, the second if any of those models has, and so on. A call that is cut
   * short answers {@link Status#UNKNOWN}, and never with a model that might not be the best.
   */
  public Request preferring(int... literals) {
    return new Request(assumptions, limits, cancelled, clauses, phases, checked(literals));
  }

  /** Asks for the best model in this order; see {@link #preferring(int...)}. */
  public Request preferring(Literal... literals) {
    return preferring(Literal.numbers(literals));
  }

  /** The same for no literals, a call that would else be ambiguous. */
  public Request preferring() {
    return preferring(NONE);
  }

  /** Returns the assumptions, as DIMACS literals in a new array. */
  public int[] assumptions() {
    return assumptions.clone();
  }

  /** Returns the limits. */
  public Limits limits() {
    return limits;
  }

  /** Asks the supplier of {@link #until}. Without one, it is false. */
  public boolean isCancelled() {
    return cancelled.getAsBoolean();
  }

  /** Returns the clauses, in the order in which they were added. */
  public List<Clause> clauses() {
    List<Clause> all = new ArrayList<>();
    for (Clauses rest = clauses; rest != null; rest = rest.earlier) {
      all.add(rest.last);
    }
    Collections.reverse(all);
    return Collections.unmodifiableList(all);
  }

  /** Returns the literals to try first, in a new array. */
  public int[] phases() {
    return phases.clone();
  }

  /** Returns the preferred literals, in a new array. */
  public int[] preferences() {
    return preferences.clone();
  }

  private static int[] checked(int[] literals) {
    int[] copy = literals.clone();
    for (int literal : copy) {
      Literal.check(literal);
    }
    return copy;
  }
}
