package org.keelsat.alloy;

import kodkod.engine.satlab.SATAbortedException;
import kodkod.engine.satlab.SATSolver;
import org.jspecify.annotations.Nullable;
import org.keelsat.Request;
import org.keelsat.Result;
import org.keelsat.Solver;

/** A solver as Kodkod, the engine of Alloy, calls it. */
class KodkodSolver implements SATSolver {
  private volatile @Nullable Solver solver = Solver.create();
  private @Nullable Result last;
  private int variables;
  private int clauses;

  @Override
  public int numberOfVariables() {
    return variables;
  }

  @Override
  public int numberOfClauses() {
    return clauses;
  }

  @Override
  public void addVariables(int count) {
    if (count < 0) {
      throw new IllegalArgumentException("the number of new variables is negative: " + count);
    }
    variables = Math.addExact(variables, count);
  }

  @Override
  public boolean addClause(int[] literals) {
    solver().add(literals);
    clauses++;
    return true;
  }

  @Override
  public boolean solve() {
    last = null;
    last = decide(solver(), Request.of());
    return last.isSatisfiable();
  }

  @Override
  public boolean valueOf(int variable) {
    if (last == null || !last.isSatisfiable()) {
      throw new IllegalStateException("there is no model: the last solve has not found one");
    }
    if (variable < 1 || variable > variables) {
      throw new IllegalArgumentException(
          variable + " is not among the variables 1 to " + variables);
    }
    return last.model().isTrue(variable);
  }

  /** Drops the solver and does not close it, because another thread may be inside a solve. */
  @Override
  public void free() {
    solver = null;
  }

  final boolean isRefuted() {
    return last != null && last.isUnsatisfiable();
  }

  /** Solves on any solver, but stops when this one is freed. */
  final Result decide(Solver worker, Request request) {
    Result result = worker.solve(request.until(() -> solver == null));
    if (!result.isSatisfiable() && !result.isUnsatisfiable()) {
      throw new SATAbortedException("KeelSAT was stopped by an interrupt or by free()");
    }
    return result;
  }

  private Solver solver() {
    Solver current = solver;
    if (current == null) {
      throw new SATAbortedException("this KeelSAT solver has been freed");
    }
    return current;
  }
}
