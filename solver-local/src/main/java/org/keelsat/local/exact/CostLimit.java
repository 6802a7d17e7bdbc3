package org.keelsat.local.exact;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Limits the weight of the false terms, ever more tightly. Equal weights are counted in unary,
 * which propagates best; others, and too many, by a network of adders (Warners, 1998).
 */
final class CostLimit {
  private static final long MOST_UNARY_CLAUSES = 1_000_000;

  /** Each takes an adder of 14 clauses. */
  private static final long MOST_WEIGHT_BITS = 200_000;

  private final Oracle oracle;
  private final List<Term> terms;
  private final long leastWeight;
  private final boolean equalWeights;
  private final boolean addersFit;
  private @Nullable Totalizer count;

  /** The sum, lowest bit first, with 0 for a bit that is never set. Empty until it is needed. */
  private int[] bits = {};

  /** Takes at least one term, and adds no clause yet. */
  CostLimit(List<Term> terms, Oracle oracle) {
    this.terms = terms;
    this.oracle = oracle;
    leastWeight = Objective.leastWeight(terms);
    boolean equal = true;
    long weightBits = 0;
    for (Term term : terms) {
      equal &= term.weight == leastWeight;
      weightBits += Long.bitCount(term.weight);
    }
    equalWeights = equal;
    addersFit = weightBits <= MOST_WEIGHT_BITS;
  }

  /**
   * Returns a literal that allows at most this weight, which is less than that of all terms; or 0
   * if that would take too many clauses.
   */
  int atMost(long weight) {
    if (equalWeights && (weight / leastWeight + 1) * terms.size() <= MOST_UNARY_CLAUSES) {
      if (count == null) {
        count = new Totalizer(terms);
      }
      return -count.atLeast((int) (weight / leastWeight + 1), oracle);
    } else if (!addersFit) {
      return 0;
    } else if (bits.length == 0) {
      bits = sum();
    }
    return compareWith(weight);
  }

  /** A sum is too large if it has a bit that the limit lacks, and all of the limit's above it. */
  private int compareWith(long limit) {
    int selector = oracle.newVariable();
    int[] clause = new int[bits.length + 1];
    int size = 0;
    clause[size++] = -selector;
    for (int bit = bits.length - 1; bit >= 0; bit--) {
      boolean inLimit = ((limit >> bit) & 1) != 0;
      if (bits[bit] == 0 && inLimit) {
        break;
      } else if (bits[bit] != 0) {
        clause[size] = -bits[bit];
        if (inLimit) {
          size++;
        } else {
          oracle.add(Arrays.copyOf(clause, size + 1));
        }
      }
    }
    return selector;
  }

  /** The weights add up to a long, so no carry leaves the top bit. */
  private int[] sum() {
    int[] sum = new int[Long.SIZE - 1];
    List<Integer> carries = new ArrayList<>();
    for (int bit = 0; bit < sum.length; bit++) {
      Deque<Integer> column = new ArrayDeque<>();
      for (Term term : terms) {
        if (((term.weight >> bit) & 1) != 0) {
          column.add(-term.literal);
        }
      }
      column.addAll(carries);
      carries.clear();
      while (column.size() > 1) {
        int[] inputs = new int[Math.min(3, column.size())];
        for (int i = 0; i < inputs.length; i++) {
          inputs[i] = column.remove();
        }
        column.add(parity(inputs));
        carries.add(carry(inputs));
      }
      sum[bit] = column.isEmpty() ? 0 : column.remove();
    }
    return sum;
  }

  private int parity(int[] inputs) {
    int output = oracle.newVariable();
    int[] clause = new int[inputs.length + 1];
    for (int row = 0; row < 1 << inputs.length; row++) {
      for (int i = 0; i < inputs.length; i++) {
        clause[i] = ((row >> i) & 1) != 0 ? -inputs[i] : inputs[i];
      }
      clause[inputs.length] = Integer.bitCount(row) % 2 != 0 ? output : -output;
      oracle.add(clause);
    }
    return output;
  }

  private int carry(int[] inputs) {
    int output = oracle.newVariable();
    for (int i = 0; i < inputs.length; i++) {
      int next = inputs[(i + 1) % inputs.length];
      oracle.add(-inputs[i], -next, output);
      oracle.add(inputs[i], inputs.length == 3 ? next : inputs[i], -output);
    }
    return output;
  }
}
