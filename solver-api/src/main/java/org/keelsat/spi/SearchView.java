package org.keelsat.spi;

import java.util.function.Consumer;

/**
 * What a strategy can read of the search. It is live: keep it, and read it during the engine's
 * calls. The formula it shows is the simplified one.
 *
 * <p>Only KeelSAT implements this interface, which may gain methods.
 */
public interface SearchView {
  /** Returns the number of variables; they are numbered from 0. */
  int variableCount();

  /** Returns the user's number for a variable, or 0 if it is the engine's helper or out of use. */
  int userVariable(int variable);

  /** Tells whether a variable can be decided: it has no value, and is not eliminated. */
  boolean isFree(int variable);

  /** Returns 1 if a literal is true, -1 if it is false, and 0 if its variable is free. */
  int value(int literal);

  /** Returns the value that a variable had when the search last undid it; at first true. */
  boolean savedValue(int variable);

  /** Returns the decision level at which a variable got its value; 0 means for good. */
  int level(int variable);

  /** Returns the current decision level. Each assumption takes one. */
  int decisionLevel();

  /** Returns the true literals, in the order of their assignment. */
  IntSlice trail();

  /**
   * Returns the literals of the clause that implied a variable's value, its own among them. There
   * are none if the variable is free, decided or at level 0.
   */
  IntSlice reason(int variable);

  /** Shows each clause that the engine will not forget, units aside, in time linear in them. */
  void forEachClause(Consumer<IntSlice> visitor);

  /** Returns a number that changes whenever the user or a simplification changes those clauses. */
  long formulaVersion();

  /** Returns the conflicts since the solver was created. */
  long conflicts();

  /** Returns the decisions since the solver was created. */
  long decisions();

  /**
   * Returns the ticks spent in search since the solver was created: a repeatable clock. It stands
   * still during simplification, and for what strategies {@link #charge}.
   */
  long ticks();

  /**
   * Adds a strategy's own work to the solver's ticks, so that limits and comparisons count it. A
   * tick is about one access to memory that may miss the cache, or eight steps of a simple loop.
   * {@link ScoredBranching} and {@link #forEachClause} charge for themselves.
   *
   * @throws IllegalArgumentException if the ticks are negative
   */
  default void charge(int ticks) {}

  /** Returns a seeded random int from 0 to {@code bound - 1}. */
  int randomInt(int bound);

  /** Returns a seeded random double, at least 0 and below 1. */
  double randomDouble();

  /**
   * Tells whether the call has reached a limit or was interrupted. A strategy that works for more
   * than a few milliseconds at a time asks now and then, and returns early.
   */
  boolean shouldStop();

  /** Creates a table that the engine keeps in step with the variables for the solver's life. */
  VariableTable newTable();

  /** Creates such a table with a number for each literal. */
  default LiteralTable newLiteralTable() {
    VariableTable[] bySign = {newTable(), newTable()};
    return new LiteralTable() {
      @Override
      public double get(int literal) {
        return bySign[literal & 1].get(Literals.variable(literal));
      }

      @Override
      public void set(int literal, double value) {
        bySign[literal & 1].set(Literals.variable(literal), value);
      }
    };
  }
}
