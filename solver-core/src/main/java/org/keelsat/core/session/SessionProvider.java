package org.keelsat.core.session;

import org.keelsat.Solver;
import org.keelsat.SolverConfig;
import org.keelsat.core.simplify.Pace;
import org.keelsat.internal.SolverProvider;

/** The service behind {@link Solver#create}. */
public final class SessionProvider implements SolverProvider<SolverConfig, Solver> {
  /** For the service loader. */
  public SessionProvider() {}

  @Override
  public Solver create(SolverConfig config) {
    return new Session(config, Pace.NORMAL);
  }
}
