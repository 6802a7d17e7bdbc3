package org.keelsat.sat4j;

import org.sat4j.pb.PseudoOptDecorator;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.IVecInt;
import org.sat4j.specs.TimeoutException;

/** Sat4j's own protocol of better and better solutions, over a solver that gives the best. */
@SuppressWarnings("serial")
final class OptimizingDecorator extends PseudoOptDecorator {
  private final MinimizingSolver solver;
  private boolean improving;

  OptimizingDecorator(MinimizingSolver solver) {
    super(solver);
    this.solver = solver;
  }

  @Override
  public boolean admitABetterSolution(IVecInt assumptions) throws TimeoutException {
    // The time-out for better solutions starts only once Sat4j has seen a first one.
    solver.minimizes = improving || !solver.renewsTimeout;
    improving = false;
    try {
      return super.admitABetterSolution(assumptions);
    } finally {
      solver.minimizes = false;
    }
  }

  @Override
  public void discardCurrentSolution() throws ContradictionException {
    long before = solver.revision;
    super.discardCurrentSolution();
    solver.noteBound(before);
    improving = true;
  }

  @Override
  public void setTimeoutForFindingBetterSolution(int seconds) {
    super.setTimeoutForFindingBetterSolution(seconds);
    solver.renewsTimeout = seconds > 0;
  }
}
