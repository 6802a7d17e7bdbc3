package org.keelsat.alloy;

import java.util.Optional;
import kodkod.engine.satlab.SATFactory;
import kodkod.engine.satlab.SATSolver;

/**
 * Alloy's solver {@code keelsat}. It is incremental. An interrupt of the solving thread, or {@code
 * free()} from another one, ends a solve with a {@code SATAbortedException}.
 */
public final class KeelSatFactory extends SATFactory {
  private static final long serialVersionUID = 1L;

  /** Makes a factory, which has no state. */
  public KeelSatFactory() {}

  @Override
  public String id() {
    return "keelsat";
  }

  @Override
  public String type() {
    return "java";
  }

  @Override
  public boolean incremental() {
    return true;
  }

  @Override
  public Optional<String> getDescription() {
    return Optional.of("KeelSAT, an incremental SAT solver in pure Java.");
  }

  @Override
  protected SATSolver createSolver() {
    return new KodkodSolver();
  }
}
