package org.keelsat.bench;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.keelsat.Result;
import org.keelsat.Solver;
import org.keelsat.Status;

/** KeelSAT in its default configuration. */
final class KeelDriver implements Driver {
  private final Solver solver = Solver.create();
  private @Nullable Result last;

  /** KeelSAT needs no declaring. */
  @Override
  public void declare(int count) {}

  @Override
  public void add(int[] clause) {
    solver.add(clause);
  }

  @Override
  public boolean solve(int... assumptions) {
    last = solver.solve(assumptions);
    if (last.status() == Status.UNKNOWN) {
      throw new IllegalStateException("KeelSAT stopped: " + last.stopReason());
    }
    return last.isSatisfiable();
  }

  @Override
  public boolean isTrue(int variable) {
    return Objects.requireNonNull(last).model().isTrue(variable);
  }
}
