package org.keelsat.internal.kernel;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.keelsat.Cnf;
import org.keelsat.Limits;
import org.keelsat.Model;
import org.keelsat.Request;
import org.keelsat.Result;
import org.keelsat.Solver;
import org.keelsat.StopReason;
import org.keelsat.internal.witness.Mender;

/**
 * A solver from the inside, for the length of one call. Literals are signed as in DIMACS, but in a
 * dense numbering from 1 that has room for helper variables beside the user's; that holds for the
 * models and failed assumptions of its results too.
 */
public interface Kernel {
  /** The owner of what lasts as long as its scope. */
  int NO_OWNER = 0;

  /** The side of a solver that lends its kernel. */
  interface Host {
    /** See {@link Kernel#call}. A continued call heeds an interrupt since the one before it. */
    <T> T call(Request bounds, boolean continued, Function<Kernel, T> work);
  }

  /**
   * Runs some work as one call of the solver: the limits and an interrupt count for all of it.
   * Check arguments first, because an exception from the work leaves the solver refusing further
   * calls.
   */
  static <T> T call(Solver solver, Limits limits, Function<Kernel, T> work) {
    return call(solver, Request.of().within(limits), work);
  }

  /**
   * The same within a request's limits and until its cancellation. {@link Premises} has the rest.
   */
  static <T> T call(Solver solver, Request bounds, Function<Kernel, T> work) {
    if (solver instanceof Host host) {
      return host.call(bounds, false, work);
    }
    throw new IllegalArgumentException(solver.getClass().getName() + " is not KeelSAT's solver");
  }

  /** Returns the kernel's literal for a valid one of the user's, declaring its variable. */
  int literal(int dimacs);

  /** Returns the kernel's literals for valid ones of the user's, declaring their variables. */
  default int[] literals(int... dimacs) {
    int[] literals = new int[dimacs.length];
    for (int i = 0; i < literals.length; i++) {
      literals[i] = literal(dimacs[i]);
    }
    return literals;
  }

  /** Returns the user's literal for one of the kernel's, or 0 for a helper. */
  int dimacs(int literal);

  /** Returns, ascending, the user's numbers that a clause, an assumption or a call has named. */
  int[] namedVariables();

  /** Tells whether a number is that of a variable which the user has hidden. */
  boolean isHidden(int number);

  /** Returns the named variables that are not hidden. */
  default int[] shownVariables() {
    return Arrays.stream(namedVariables()).filter(number -> !isHidden(number)).toArray();
  }

  /** Returns n such that the user has declared 1 to n, named or not. */
  int declaredVariables();

  /**
   * Returns a new helper variable. It lasts until the current scope is popped, and is then reused.
   */
  default int newHelper() {
    return newHelper(NO_OWNER);
  }

  /** Returns a helper that also goes with its owner, and may only be in that owner's clauses. */
  int newHelper(int owner);

  /**
   * Returns a new helper that every solve assumes true, the user's own included, until the current
   * scope is popped. It may occur only negated in clauses, and may own them.
   */
  int newSwitch();

  /**
   * Returns an owner that no solve assumes unasked, so that its clauses are no change of the
   * formula.
   */
  int newGuard();

  /** Makes every solve assume a switch true, or false. */
  void setSwitch(int literal, boolean on);

  /** Tells whether every solve assumes a switch true. */
  boolean isOn(int literal);

  /** Drops a switch or a guard, with all that it owns. */
  void remove(int owner);

  /** Returns the switches, oldest first, and negated where they are off. */
  int[] switches();

  /** Returns an object that stands for the current scope, for {@link #isOpen}. */
  Object scope();

  /** Tells whether a scope, and so its helpers and switches, is still there. */
  boolean isOpen(Object scope);

  /** Adds a clause to the current scope. The array is not kept. */
  default void add(int... clause) {
    addUnder(NO_OWNER, clause);
  }

  /** Adds a clause that binds only while its owner is true. */
  void addUnder(int owner, int... clause);

  /**
   * Returns a number that changes with every constraint, switch, push and pop, and with nothing
   * else.
   */
  long revision();

  /** Adds a sum to the current scope. The solver chooses how to handle it. */
  void addSum(Inequality sum);

  /** Solves with all switches as they are set. The failed assumptions are among those passed. */
  Result solve(int... assumptions);

  /**
   * Solves under a request in the kernel's literals, which has no clauses. Its limits narrow those
   * of the call for this solve, and its cancellation is not asked.
   */
  Result solve(Request request);

  /** Returns a model of the kernel's, from the running call, in the user's numbers. */
  Model userModel(Model model);

  /** Solves with only those switches on that are among the assumptions. */
  Result solveWithoutSwitches(int... assumptions);

  /**
   * Keeps the literals' variables from being eliminated, because many solves of a query will ask
   * for them. That ends with another query's freeze, or with a call that is not continued. Until
   * then it costs nothing to ask again.
   */
  void freeze(Object query, int[] literals);

  /**
   * Right after a satisfiable solve, returns the model's frozen variables as a bit set, with
   * variable {@code v} at bit {@code v - 1}. The array must not be changed.
   */
  long[] frozenValues();

  /**
   * Right after a satisfiable {@link #solve}, takes frozen literals of its model in order, and
   * returns those that its assumptions and the ones before do not propagate. A next solve whose
   * assumptions go on with these reuses that propagation.
   */
  int[] decisionsAmong(int... literals);

  /**
   * Returns the literals that unit propagation over the clauses and sums as given makes true, under
   * the switches and these assumptions, or null if it ends in a conflict. The result is incomplete
   * if {@link #stopReason} then gives one.
   */
  int @Nullable [] propagate(int... assumptions);

  /**
   * Returns a mender of the clauses as given that starts from a model, in which the scopes and
   * these literals are fixed. That takes time linear in the formula, and its work counts as ticks.
   * There is none if the call must stop, or if a constraint is not made of clauses.
   */
  @Nullable Mender menderOf(Model model, int[] fixed);

  /** Returns the clauses as given and the open scopes' units, or null if the call must stop. */
  @Nullable Cnf clauses();

  /** Returns the sums in force that are not among {@link #clauses}. */
  List<Inequality> sums();

  /**
   * Returns the clauses, the open scopes' units and the sums as inequalities without guards. Sums
   * are never their encodings, and binary clauses are joined where they make a group. A sum whose
   * total is too large is left out.
   */
  List<Inequality> inequalities();

  /** Tells whether a propagator observes a literal's variable. */
  boolean isObserved(int literal);

  /** Returns the number of clauses as given, plus that of their literals and of the variables. */
  long formulaSize();

  /** Returns the number of variables, helpers included. */
  int variableCount();

  /** Estimates what a solve costs besides its ticks, given how many assumptions it is passed. */
  long overheadOfSolve(int assumptions);

  /** Looks at the call's limits, and returns why it must stop, or null. */
  @Nullable StopReason stopReason();

  /** Returns the solver's conflicts so far. */
  long conflicts();

  /** Returns the solver's ticks so far. */
  long ticks();

  /** Makes a literal the saved value of its variable, unless that has left the search. */
  void setPhase(int literal);

  /** Adds ticks of work that the call has done beside the solver. */
  void charge(long ticks);

  /** Tells whether any propagator of the user's is connected. */
  boolean hasPropagators();

  /**
   * Returns a copy of the solver without some guards and without propagators. Its kernel has the
   * same literals, and its models may be passed to {@link #userModel}.
   */
  Solver copyWithout(int... guards);

  /** Returns the clauses as given, with scopes and switches as units, in the proof's numbering. */
  Cnf export();

  /** Returns the number that a literal has in an export made now, and in the proof. */
  int exported(int literal);
}
