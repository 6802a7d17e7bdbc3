package org.keelsat.local.exact;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.keelsat.internal.encode.Adder;

/**
 * Limits the weight of the false terms, ever more tightly. Equal weights are counted in unary,
 * which propagates best; others, and too many, by an {@link Adder}.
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
  private @Nullable Adder sum;

  /** Takes at least one term, and adds no clause yet. */
  CostLimit(List<Term> terms, Oracle oracle) {
    this.terms = terms;
    this.oracle = oracle;
    leastWeight = CostFunction.leastWeight(terms);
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
    } else if (sum == null) {
      int[] denials = terms.stream().mapToInt(term -> -term.literal).toArray();
      long[] weights = terms.stream().mapToLong(term -> term.weight).toArray();
      sum = new Adder(denials, weights, oracle::newVariable, oracle::add);
    }
    int selector = oracle.newVariable();
    sum.atMost(weight, clause -> oracle.addUnder(selector, clause));
    return selector;
  }
}
