package org.keelsat.bench;

import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.ISolver;
import org.sat4j.specs.TimeoutException;

/** Sat4j's default solver. */
final class Sat4jDriver implements Driver {
  private final ISolver solver = SolverFactory.newDefault();
  private boolean contradicted;

  Sat4jDriver() {
    // Its default limit is on time, which starts a timer thread in every call.
    solver.setTimeoutOnConflicts(Integer.MAX_VALUE);
  }

  @Override
  public void declare(int count) {
    solver.newVar(count);
  }

  @Override
  public void add(int[] clause) {
    try {
      solver.addClause(new VecInt(clause));
    } catch (ContradictionException e) {
      contradicted = true;
    }
  }

  @Override
  public boolean solve(int... assumptions) {
    try {
      return !contradicted && solver.isSatisfiable(new VecInt(assumptions));
    } catch (TimeoutException e) {
      throw new IllegalStateException("Sat4j gave up", e);
    }
  }

  @Override
  public boolean isTrue(int variable) {
    return solver.model(variable);
  }
}
