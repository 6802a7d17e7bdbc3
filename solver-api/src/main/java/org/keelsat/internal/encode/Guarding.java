package org.keelsat.internal.encode;

import java.util.function.ToIntFunction;
import org.keelsat.internal.kernel.Kernel;

/**
 * The side of a companion type that adds constraints under a guard.
 *
 * @param <C> the constraint, a parameter so that this package does not depend on it
 */
public interface Guarding<C> {

  /** Makes a constraint hold whenever a kernel's switch does, which owns it. */
  void add(C constraint, ToIntFunction<Kernel> owner);

  /** Removes a switch, with all that it owns. It comes last in a call. */
  void remove(Kernel kernel, int owner);

  /** Tells whether this is a copy of another, and neither solver has changed since. */
  boolean isFreshCopyOf(Guarding<C> original);
}
