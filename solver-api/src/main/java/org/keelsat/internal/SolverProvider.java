package org.keelsat.internal;

/**
 * The service through which the API finds the engine. The types are parameters so that this package
 * does not depend on the one that calls it.
 *
 * @param <C> the configuration
 * @param <S> the solver
 */
public interface SolverProvider<C, S> {
  /** Makes an empty solver, filling in the strategies that the configuration leaves unset. */
  S create(C config);
}
