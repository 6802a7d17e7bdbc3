package org.keelsat.core.sums;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.keelsat.core.util.IntList;
import org.keelsat.core.util.IntSort;

/**
 * Requires that the weights of the true literals reach a degree. The literals are external ones of
 * distinct variables, the heaviest first. It never changes, so engines share it.
 */
public final class Row {
  /** With its guards as terms, a row's total then still fits a long. */
  public static final long LARGEST_TOTAL = 1L << 60;

  public final int[] literals;
  public final long[] weights;
  public final long degree;

  /** So many of the first literals are no terms of the sum, but switch it off. */
  public final int escapes;

  /** The weight that may be false. */
  final long spare;

  /** Takes terms, and literals that each satisfy the row alone, such as a negated selector. */
  public Row(int[] terms, long[] termWeights, long degree, IntList escapes) {
    this.degree = degree;
    int[] order = IntStream.range(0, terms.length).toArray();
    IntSort.sort(order, (one, other) -> Long.compare(termWeights[other], termWeights[one]));
    int first = escapes.size();
    this.escapes = first;
    literals = new int[first + terms.length];
    weights = new long[literals.length];
    Arrays.setAll(literals, i -> i < first ? escapes.get(i) : terms[order[i - first]]);
    Arrays.setAll(weights, i -> i < first ? degree : termWeights[order[i - first]]);
    spare = Arrays.stream(weights).sum() - degree;
  }

  public IntList literalList() {
    IntList list = new IntList(literals.length);
    list.addAll(literals, 0, literals.length);
    return list;
  }
}
