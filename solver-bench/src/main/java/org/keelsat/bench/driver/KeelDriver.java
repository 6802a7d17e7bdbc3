package org.keelsat.bench.driver;

import java.util.Iterator;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.keelsat.Literal;
import org.keelsat.Model;
import org.keelsat.Request;
import org.keelsat.Result;
import org.keelsat.Solver;
import org.keelsat.Status;

/** KeelSAT, in its default configuration unless a solver is given. */
final class KeelDriver implements Driver {
  private final Solver solver;
  private @Nullable Result last;

  KeelDriver() {
    this(Solver.create());
  }

  KeelDriver(Solver solver) {
    this.solver = solver;
  }

  /** KeelSAT needs no declaring. */
  @Override
  public void declare(int count) {}

  @Override
  public void add(int[] clause) {
    solver.add(clause);
  }

  @Override
  public void addAtMost(int bound, int[] literals) {
    solver.addAtMost(bound, literals);
  }

  @Override
  public void push() {
    solver.push();
  }

  @Override
  public void pop() {
    solver.pop();
  }

  @Override
  public boolean solve(int... assumptions) {
    return take(solver.solve(assumptions));
  }

  @Override
  public boolean solveWith(int[] clause, int[] assumptions) {
    return take(solver.solve(Request.of(assumptions).withClause(clause)));
  }

  private boolean take(Result result) {
    last = result;
    if (last.status() == Status.UNKNOWN) {
      throw new IllegalStateException("KeelSAT stopped: " + last.stopReason());
    }
    return last.isSatisfiable();
  }

  @Override
  public boolean isTrue(int variable) {
    return Objects.requireNonNull(last).model().isTrue(variable);
  }

  @Override
  public int[] backbone() {
    return solver.backbone().stream().mapToInt(Literal::toDimacs).toArray();
  }

  @Override
  public void forEachModel(int[] variables, Predicate<IntPredicate> visitor) {
    Iterator<Model> models = solver.models(variables).iterator();
    boolean goesOn = true;
    while (goesOn && models.hasNext()) {
      goesOn = visitor.test(models.next()::isTrue);
    }
  }
}
