package org.keelsat.logic;

import java.math.BigInteger;
import java.util.Map;
import java.util.Optional;
import org.keelsat.Literal;
import org.keelsat.Model;
import org.keelsat.Solver;

/**
 * Adds {@linkplain Formula formulas} to one solver, and keeps the names of its variables.
 *
 * <pre>{@code
 * Logic logic = Logic.of(solver);
 * logic.add(Formula.variable("motor").implies(Formula.variable("battery")));
 * solver.solve(logic.literal("motor")).model().isTrue(logic.literal("battery"));
 * }</pre>
 *
 * <p>A name gets its variable from {@link Solver#newVariable} when it is first used, and keeps it
 * for good, whatever scopes are popped. So if you also choose numbers yourself, use them first.
 * Names belong to this object: keep one for each solver. It follows the solver's rules on threads
 * and errors.
 */
public sealed interface Logic permits SolverLogic {
  /** Starts with no names. The solver may hold clauses already, and may be given more directly. */
  static Logic of(Solver solver) {
    return new SolverLogic(solver);
  }

  /**
   * Makes a formula hold until the current scope is popped, declares its variables, and returns
   * this object. Helper variables stay out of sight, so the number of models is the formula's own.
   */
  Logic add(Formula formula);

  /** Returns the positive literal of a name, and declares a variable if the name is new. */
  Literal literal(String name);

  /** Returns the positive literal of a name that has been used, and declares nothing. */
  Optional<Literal> find(String name);

  /**
   * Evaluates a formula in a model of this object's solver, and changes nothing. A name that has
   * not been used is false, as any unconstrained variable is.
   */
  boolean isTrue(Formula formula, Model model);

  /** Evaluates a sum as {@link #isTrue} does a formula. */
  BigInteger value(Sum sum, Model model);

  /**
   * Returns a literal that is equivalent to a formula, to assume or to read in a later model. For a
   * model that you have already, use {@link #isTrue}. A variable or its negation gives its own
   * literal. Any other formula declares a new variable at each call, which is tied to the formula
   * until the current scope is popped, and is free afterwards.
   */
  Literal literal(Formula formula);

  /**
   * Returns a literal in your names: the named variable or its negation, which prints as {@code
   * motor} or {@code !motor}. A variable without a name keeps its number.
   */
  Formula formula(Literal literal);

  /** Returns a snapshot of the names and their positive literals, in the order of first use. */
  Map<String, Literal> names();

  /** Returns the solver that gets the formulas. */
  Solver solver();

  /**
   * Returns the same names for a new {@linkplain Solver#copy copy} of the solver, which is the
   * result's {@link #solver}. From then on the two are independent.
   */
  Logic copy();
}
