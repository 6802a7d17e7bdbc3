package org.keelsat.internal.encode;

import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.keelsat.internal.kernel.Kernel;

/** Bounds on counts and weighted sums: simplifies each to clauses and an inequality. */
public final class Sums {
  private Sums() {}

  /** Requires that from {@code min} to {@code max} of the user's literals hold. */
  public static void requireCount(Kernel kernel, int[] dimacs, long min, long max) {
    long[] ones = new long[dimacs.length];
    Arrays.fill(ones, 1);
    require(new Output(kernel, Output.ALWAYS), kernel.literals(dimacs), ones, min, max);
  }

  /**
   * Requires that the weights of the literals that hold add up to {@code min} at least and {@code
   * max} at most. The total of the weights' magnitudes must fit a long; the bounds may be any.
   */
  public static void require(Output out, int[] literals, long[] weights, long min, long max) {
    Terms terms = Terms.merged(literals, weights);
    long least = least(literals, weights, terms);
    long greatest = least + terms.total;
    if (min > greatest || max < least) {
      out.require();
      return;
    }
    atMost(out, terms, Math.min(max, greatest) - least);
    atMost(out, terms.negated(), greatest - Math.max(min, least));
  }

  /** Does the same for weights and bounds of any size. A bound that is null does not bind. */
  public static void require(
      Output out,
      int[] literals,
      BigInteger[] weights,
      @Nullable BigInteger min,
      @Nullable BigInteger max) {
    if (max != null) {
      BigSums.requireAtMost(out, literals, weights, max);
    }
    if (min != null) {
      BigInteger[] negated =
          Arrays.stream(weights).map(BigInteger::negate).toArray(BigInteger[]::new);
      BigSums.requireAtMost(out, literals, negated, min.negate());
    }
  }

  /** Returns the sum's value when all merged terms are false; other variables cancel out. */
  private static long least(int[] literals, long[] weights, Terms merged) {
    int[] positive = merged.where(i -> merged.literals[i] < 0).negated().literals;
    Arrays.sort(positive);
    long value = 0;
    for (int i = 0; i < literals.length; i++) {
      if ((Arrays.binarySearch(positive, Math.abs(literals[i])) >= 0) == (literals[i] > 0)) {
        value += weights[i];
      }
    }
    return value;
  }

  private static void atMost(Output out, Terms terms, long bound) {
    if (terms.total <= bound) {
      return;
    }
    for (int tooHeavy : terms.where(i -> terms.weights[i] > bound).literals) {
      out.require(-tooHeavy);
    }
    Terms rest = terms.where(i -> terms.weights[i] <= bound);
    long excess = rest.total - bound;
    if (excess > 0) {
      // A literal whose absence alone meets the bound does so with no more weight than the excess.
      Terms clipped = rest.reweighed(weight -> Math.min(weight, excess));
      long divisor = clipped.commonDivisor();
      shed(out, clipped.reweighed(weight -> weight / divisor), (excess - 1) / divisor + 1);
    }
  }

  /** Requires that terms of this much weight are false. No single term is forced. */
  private static void shed(Output out, Terms terms, long excess) {
    if (excess == 1) {
      out.require(terms.negated().literals);
    } else {
      out.requireAtLeast(terms.negated(), excess);
    }
  }
}
