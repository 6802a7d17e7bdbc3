package org.keelsat.internal.encode;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;

/** Literals of distinct variables, with positive weights whose total fits a long. Immutable. */
final class Terms {
  final int[] literals;
  final long[] weights;
  final long total;

  Terms(int[] literals, long[] weights) {
    this.literals = literals;
    this.weights = weights;
    total = Arrays.stream(weights).sum();
  }

  /** Returns the terms that differ from the given sum by a constant, in the order given. */
  static Terms merged(int[] literals, long[] weights) {
    long[] byVariable = new long[literals.length];
    Arrays.setAll(byVariable, i -> ((long) Math.abs(literals[i]) << 32) | i);
    Arrays.sort(byVariable);
    long[] net = new long[literals.length];
    int first = -1;
    for (long key : byVariable) {
      int i = (int) key;
      if (first < 0 || Math.abs(literals[i]) != Math.abs(literals[first])) {
        first = i;
      }
      net[first] += literals[i] == literals[first] ? weights[i] : -weights[i];
    }
    int[] signed = new int[literals.length];
    Arrays.setAll(signed, i -> net[i] < 0 ? -literals[i] : literals[i]);
    return new Terms(signed, net).reweighed(Math::abs).where(i -> net[i] != 0);
  }

  int size() {
    return literals.length;
  }

  boolean isUnweighted() {
    return total == size();
  }

  Terms negated() {
    return new Terms(Arrays.stream(literals).map(literal -> -literal).toArray(), weights);
  }

  Terms reweighed(LongUnaryOperator change) {
    return new Terms(literals, Arrays.stream(weights).map(change).toArray());
  }

  Terms where(IntPredicate index) {
    int[] kept = IntStream.range(0, size()).filter(index).toArray();
    return new Terms(
        Arrays.stream(kept).map(i -> literals[i]).toArray(),
        Arrays.stream(kept).mapToLong(i -> weights[i]).toArray());
  }

  /** Returns the literals whose weight has this bit. */
  int[] column(int bit) {
    return where(i -> ((weights[i] >> bit) & 1) == 1).literals;
  }

  /** Returns the highest bit of any weight. */
  int topBit() {
    return Long.SIZE - 1 - Long.numberOfLeadingZeros(Arrays.stream(weights).max().orElse(1));
  }

  long commonDivisor() {
    long divisor = 0;
    for (long weight : weights) {
      for (long other = weight; other != 0; ) {
        long rest = divisor % other;
        divisor = other;
        other = rest;
      }
    }
    return divisor;
  }
}
