package org.keelsat.internal.encode;

import java.util.Arrays;

/**
 * The global polynomial watchdog of Bailleux, Boufkhad and Roussel: each bit of the weights is
 * counted in unary, and half of that count is carried to the next. Propagation finds every
 * conflict, though not every forced literal.
 */
final class Watchdog {
  private Watchdog() {}

  /** Estimates the clauses of {@link #requireAtMost}. */
  static double cost(Terms terms, long bound) {
    int[] limits = limits(terms, bound);
    double cost = 0;
    for (int bit = 0; bit < limits.length; bit++) {
      cost += 1.5 * UnaryCounter.countCost(terms.column(bit).length, limits[bit]);
    }
    return cost;
  }

  static void requireAtMost(Output out, Terms terms, long bound) {
    UnaryCounter counter = new UnaryCounter(out, true, false);
    int[] limits = limits(terms, bound);
    int top = limits.length - 1;
    int[] carry = {};
    for (int bit = 0; bit <= top; bit++) {
      int[] count = counter.add(counter.count(terms.column(bit), limits[bit]), carry, limits[bit]);
      if (bit == top) {
        out.require(-count[limits[top] - 1]);
      } else {
        // Adding the bound's missing low bits to both sides leaves only the top count to compare.
        int padding = (int) (~bound >> bit) & 1;
        carry = new int[(count.length + padding) / 2];
        Arrays.setAll(carry, i -> count[2 * i + 1 - padding]);
      }
    }
  }

  /** Returns how far each bit must count. With its carry, none gets past twice the terms. */
  private static int[] limits(Terms terms, long bound) {
    int top = terms.topBit();
    int[] limits = new int[top + 1];
    limits[top] = (int) (bound >> top) + 1;
    for (int bit = top - 1; bit >= 0; bit--) {
      limits[bit] = 2 * Math.min(limits[bit + 1], terms.size() + 1);
    }
    return limits;
  }
}
