package org.keelsat.cli;

import org.keelsat.Solver;

/**
 * Solves a tiny formula on the side, so that a second core loads the engine's classes while the
 * first loads the command's and opens the file.
 */
final class Rehearsal implements Runnable {
  private Rehearsal() {}

  static void start() {
    Thread thread = new Thread(new Rehearsal(), "keelsat-rehearsal");
    thread.setDaemon(true);
    thread.start();
  }

  /** The assumption leads to a conflict, and the call without it to a model. */
  @Override
  public void run() {
    try (Solver solver = Solver.create()) {
      solver.add(-1, 2).add(-1, -2).solve(1);
      solver.solve().model().isTrue(1);
    } catch (OutOfMemoryError | LinkageError failure) {
      // The real solve meets the same trouble, and reports it.
    }
  }
}
