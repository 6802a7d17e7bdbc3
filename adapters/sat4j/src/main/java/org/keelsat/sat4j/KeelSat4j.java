package org.keelsat.sat4j;

import org.sat4j.pb.IPBSolver;
import org.sat4j.pb.PseudoOptDecorator;

/**
 * Makes solvers that stand in for those of Sat4j's {@code org.sat4j.pb.SolverFactory}.
 *
 * <pre>{@code IPBSolver solver = KeelSat4j.newSolver();}</pre>
 *
 * <p>They keep the contracts of Sat4j's interfaces, but cannot be cast to its classes or be
 * serialized. The methods that reach into Sat4j's own search throw {@link
 * UnsupportedOperationException}. Without Sat4j's pb jar, use {@link KeelSat4jCore}.
 */
public final class KeelSat4j {
  private KeelSat4j() {}

  /** Returns an empty solver. Like Sat4j's, it keeps an objective but does not minimise it. */
  public static IPBSolver newSolver() {
    return new PbSolver();
  }

  /**
   * Returns an empty solver that is also an {@code IOptimizationProblem}. Time permitting, the
   * first solution that it admits is the optimum, or the second if better solutions have a time-out
   * of their own.
   */
  public static PseudoOptDecorator newOptimizer() {
    return new OptimizingDecorator(new MinimizingSolver());
  }
}
