package org.keelsat.count.pairwise;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.keelsat.count.problem.Budget;

/** The pairs of literals that no row has yet. A literal also forms a pair with itself. */
final class OpenPairs {
  private final long[][] partners;
  private final int[] degrees;
  private final Budget budget;

  OpenPairs(int literals, Budget budget) {
    this.budget = budget;
    budget.claim((long) literals * literals / Byte.SIZE);
    partners = new long[literals][];
    for (int literal = 0; literal < literals; literal++) {
      partners[literal] = Bits.empty(literals);
      budget.spend(partners[literal].length);
    }
    degrees = new int[literals];
  }

  /** Takes the set over. The caller sees to it that each pair is set from both sides. */
  void set(int literal, long[] others) {
    partners[literal] = others;
    degrees[literal] = Bits.common(others, others);
  }

  long[] partners(int literal) {
    return partners[literal];
  }

  int degree(int literal) {
    return degrees[literal];
  }

  /** Returns the literals that are in an open pair. */
  int[] literals() {
    budget.spend(degrees.length);
    return IntStream.range(0, degrees.length).filter(literal -> degrees[literal] > 0).toArray();
  }

  long size() {
    return Arrays.stream(degrees).asLongStream().sum();
  }

  void close(int first, int second) {
    closeOneWay(first, second);
    closeOneWay(second, first);
  }

  private void closeOneWay(int literal, int partner) {
    degrees[literal] -= Bits.has(partners[literal], partner) ? 1 : 0;
    Bits.remove(partners[literal], partner);
  }

  void closeAll(long[] row) {
    for (int literal : Bits.members(row)) {
      if (degrees[literal] > 0) {
        degrees[literal] = Bits.subtract(partners[literal], row);
        budget.spend(row.length);
      }
    }
  }
}
