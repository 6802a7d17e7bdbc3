package org.keelsat.bench.driver;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.stream.IntStream;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.IConstr;
import org.sat4j.specs.ISolver;
import org.sat4j.specs.IVecInt;
import org.sat4j.specs.TimeoutException;
import org.sat4j.tools.Backbone;

/** Sat4j's default solver, or another behind its interface. */
class Sat4jDriver implements Driver {
  final ISolver solver;
  private final Deque<Deque<IConstr>> scopes = new ArrayDeque<>();
  private boolean contradicted;

  Sat4jDriver() {
    this(SolverFactory.newDefault());
  }

  Sat4jDriver(ISolver solver) {
    this.solver = solver;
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
      IConstr added = solver.addClause(new VecInt(clause));
      if (added != null && !scopes.isEmpty()) {
        scopes.element().push(added);
      }
    } catch (ContradictionException e) {
      contradicted = true;
    }
  }

  @Override
  public void addAtMost(int bound, int[] literals) {
    try {
      solver.addAtMost(new VecInt(literals.clone()), bound);
    } catch (ContradictionException e) {
      contradicted = true;
    }
  }

  @Override
  public void push() {
    scopes.push(new ArrayDeque<>());
  }

  @Override
  public void pop() {
    scopes.pop().forEach(solver::removeConstr);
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

  @Override
  public int[] backbone() {
    if (contradicted) {
      throw new IllegalStateException("the formula is unsatisfiable, so it has no backbone");
    }
    try {
      // Its other algorithm, ibb, was slower on feature models.
      IVecInt literals = Backbone.bb().compute(solver);
      return IntStream.range(0, literals.size()).map(literals::get).filter(l -> l != 0).toArray();
    } catch (TimeoutException e) {
      throw new IllegalStateException("Sat4j gave up", e);
    }
  }
}
