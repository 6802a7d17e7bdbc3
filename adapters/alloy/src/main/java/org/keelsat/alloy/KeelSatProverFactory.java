package org.keelsat.alloy;

import java.util.Optional;
import kodkod.engine.config.ExtendedOptions;
import kodkod.engine.satlab.SATFactory;
import kodkod.engine.satlab.SATSolver;

/**
 * Alloy's solver {@code keelsat.prover}, which is {@link KeelSatFactory} with unsatisfiable cores.
 * It has a name of its own because cores need a log of the translation, which takes time.
 */
public final class KeelSatProverFactory extends SATFactory {
  private static final long serialVersionUID = 1L;

  /** Makes a factory, which has no state. */
  public KeelSatProverFactory() {}

  @Override
  public String id() {
    return "keelsat.prover";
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
  public boolean prover() {
    return true;
  }

  @Override
  public Optional<String> getDescription() {
    return Optional.of("KeelSAT with unsatisfiable cores, in pure Java.");
  }

  /** Kodkod needs its full log to lead a core back to the formulas. */
  @Override
  public SATFactory doOptions(ExtendedOptions options) {
    options.setLogTranslation(2);
    return this;
  }

  @Override
  protected SATSolver createSolver() {
    return new KodkodProver();
  }
}
