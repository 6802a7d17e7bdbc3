package org.keelsat.internal.encode;

import java.math.BigInteger;
import java.util.List;
import java.util.function.Supplier;
import org.keelsat.Request;
import org.keelsat.internal.kernel.Kernel;

/**
 * The side of a companion type that turns its sums into weighted literals, for an optimiser.
 *
 * @param <S> the sum, a parameter so that this package does not depend on it
 */
public interface Linearizing<S> {
  /** Literals of a kernel, each with the weight at its index. */
  record Linear(List<Integer> literals, List<BigInteger> weights) {}

  /**
   * Declares the variables of some sums and of their request. It comes before the kernel's call.
   */
  void declare(List<S> sums, Request request);

  /** Gives each term a literal that equals it while a guard holds, which owns the new helpers. */
  List<Linear> linearize(Kernel kernel, List<S> sums, int guard);

  /** Removes that guard. It comes last in a call. */
  void remove(Kernel kernel, int guard);

  /** Returns what an optimiser keeps from call to call, which the first call makes. */
  <T> T notes(Class<T> type, Supplier<T> first);
}
