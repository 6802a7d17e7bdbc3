package org.keelsat.bench.driver;

import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.keelsat.Solver;
import org.keelsat.sat4j.KeelSat4jCore;

/** One Java solver behind the few calls that the benchmarks make. Literals are DIMACS ints. */
public interface Driver {
  /** Returns a solver in its set-up for many easy calls. */
  static Driver named(String name) {
    return switch (name) {
      case "keelsat" -> new KeelDriver();
      case "sat4j" -> new Sat4jDriver();
      case "keelsat-as-sat4j" -> new Sat4jDriver(KeelSat4jCore.newSolver());
      case "sat4j-listener" -> new Sat4jListenerDriver();
      case "logicng" -> LogicNgDriver.forEasyCalls();
      default -> throw new IllegalArgumentException("no such solver: " + name);
    };
  }

  /** Returns a solver in its set-up for many easy calls with {@link #push} and {@link #pop}. */
  static Driver withScopes(String name) {
    return name.equals("logicng") ? LogicNgDriver.forScopes() : named(name);
  }

  /** Returns a solver in its set-up for many easy calls with {@link #addAtMost}. */
  static Driver withCounts(String name) {
    return name.equals("logicng") ? LogicNgDriver.forCounts() : named(name);
  }

  /** Returns a solver in its set-up for calls that search. */
  static Driver forHardCalls(String name) {
    return switch (name) {
      case "logicng" -> LogicNgDriver.forOneHardCall();
      case "logicng-minisat" -> LogicNgDriver.forEasyCalls();
      default -> named(name);
    };
  }

  static Driver of(Solver solver) {
    return new KeelDriver(solver);
  }

  static int[] blockingClause(int[] variables, IntPredicate isTrue) {
    int[] clause = new int[variables.length];
    for (int i = 0; i < clause.length; i++) {
      clause[i] = isTrue.test(variables[i]) ? -variables[i] : variables[i];
    }
    return clause;
  }

  /** Announces variables 1 to {@code count} before their first use. The count never falls. */
  void declare(int count);

  /** Adds a clause, and leaves the array as it is. */
  void add(int[] clause);

  /** Requires that at most so many of these literals hold. Their variables differ. */
  void addAtMost(int bound, int[] literals);

  /** Opens a scope, for clauses of two or more variables that are declared already. */
  void push();

  /** Takes back the clauses of the innermost scope. */
  void pop();

  /** Tells whether there is a model in which the assumptions hold. */
  boolean solve(int... assumptions);

  /** Does the same with a clause that holds for this call only. */
  default boolean solveWith(int[] clause, int[] assumptions) {
    throw new UnsupportedOperationException("only KeelSAT has temporary clauses");
  }

  /** Reads a variable in the model of the last solve. */
  boolean isTrue(int variable);

  /** Returns the literals that hold in every model, of which there must be one. */
  int[] backbone();

  /** Shows each model over the variables until the visitor returns false. No call may follow. */
  default void forEachModel(int[] variables, Predicate<IntPredicate> visitor) {
    IntPredicate model = this::isTrue;
    while (solve() && visitor.test(model)) {
      add(blockingClause(variables, model));
    }
  }
}
