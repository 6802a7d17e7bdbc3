package org.keelsat.sat4j;

import org.sat4j.specs.ISolver;

/** Makes solvers as {@link KeelSat4j} does, for a program that has only Sat4j's core jar. */
public final class KeelSat4jCore {
  private KeelSat4jCore() {}

  /** Returns an empty solver. */
  public static ISolver newSolver() {
    return new CoreSolver();
  }
}
