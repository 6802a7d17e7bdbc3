package org.keelsat.internal.encode;

import java.util.Arrays;
import org.keelsat.internal.kernel.Kernel;

/** Bounds on counts and weighted sums: simplifies each, and picks its encoding by size. */
public final class Sums {
  /** No encoding of more clauses than about this is chosen for its better propagation. */
  private static final double MAX_CLAUSES = 10_000_000;

  /** The same for weighted sums, which make no promise about propagation. */
  private static final double MAX_WEIGHTED_CLAUSES = 1_000_000;

  /** So many clauses are always worth complete propagation. */
  private static final double FEW_CLAUSES = 2_000;

  private final Output out;
  private final boolean cardinality;

  private Sums(Output out, boolean cardinality) {
    this.out = out;
    this.cardinality = cardinality;
  }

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
    Sums sums = new Sums(out, Arrays.stream(weights).allMatch(weight -> weight == 1));
    sums.between(terms, Math.max(min, least) - least, Math.min(max, greatest) - least);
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

  private void between(Terms terms, long min, long max) {
    long nearer = Math.min(max, terms.total - max);
    if (min == max
        && nearer > 1
        && terms.isUnweighted()
        && UnaryCounter.countCost(terms.size(), nearer + 1) <= MAX_CLAUSES) {
      int k = (int) nearer;
      Terms counted = k == max ? terms : terms.negated();
      int[] count = new UnaryCounter(out, true, true).count(counted.literals, k + 1);
      out.require(count[k - 1]);
      out.require(-count[k]);
    } else {
      atMost(terms, max);
      atMost(terms.negated(), terms.total - min);
    }
  }

  private void atMost(Terms terms, long bound) {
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
      shed(clipped.reweighed(weight -> weight / divisor), (excess - 1) / divisor + 1);
    }
  }

  /** Requires that terms of this much weight are false. No single term is forced. */
  private void shed(Terms terms, long excess) {
    assert excess > 0 && Arrays.stream(terms.weights).allMatch(w -> w <= terms.total - excess);
    long bound = terms.total - excess;
    if (excess == 1) {
      out.require(terms.negated().literals);
      return;
    } else if (bound == 1) {
      AtMostOne.require(out, terms.literals);
      return;
    }
    long limit = Math.min(bound + 1, excess);
    double unary = UnaryCounter.weighCost(terms.weights, limit);
    double watchdog = Watchdog.cost(terms, bound);
    double affordable =
        cardinality || terms.isUnweighted()
            ? MAX_CLAUSES
            : Math.min(MAX_WEIGHTED_CLAUSES, FEW_CLAUSES + 2 * watchdog);
    if (unary <= affordable) {
      inUnary(terms, limit == excess, (int) limit);
    } else if (watchdog <= MAX_WEIGHTED_CLAUSES) {
      Watchdog.requireAtMost(out, terms, bound);
    } else {
      Adder.requireAtMost(out, terms, bound);
    }
  }

  /** Requires that the false terms reach the limit, or else that the true ones do not. */
  private void inUnary(Terms terms, boolean countFalse, int limit) {
    int[] literals = countFalse ? terms.negated().literals : terms.literals;
    int[] sum =
        new UnaryCounter(out, !countFalse, countFalse).weigh(literals, terms.weights, limit);
    out.require(countFalse ? sum[limit - 1] : -sum[limit - 1]);
  }
}
