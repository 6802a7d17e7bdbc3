package org.keelsat.internal.encode;

import java.util.function.ToIntFunction;
import org.keelsat.Solver;
import org.keelsat.internal.kernel.Kernel;

/**
 * The side of a companion type that adds constraints under a guard.
 *
 * @param <C> the constraint, a parameter so that this package does not depend on it
 */
public interface Guarding<C> {
  /** Returns the solver that gets the constraints. */
  Solver solver();

  /** Makes a constraint hold whenever a kernel's literal does, which its clauses only negate. */
  void add(C constraint, ToIntFunction<Kernel> guard);
}
