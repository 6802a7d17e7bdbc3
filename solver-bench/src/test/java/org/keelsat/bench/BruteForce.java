package org.keelsat.bench;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Answers by trying every assignment. */
public final class BruteForce {
  private BruteForce() {}

  public static boolean hasModel(List<int[]> clauses, int variables) {
    return IntStream.range(0, 1 << variables)
        .anyMatch(bits -> holds(clauses, variable -> (bits >> (variable - 1) & 1) == 1));
  }

  public static boolean holds(List<int[]> clauses, IntPredicate isTrue) {
    return clauses.stream()
        .allMatch(
            clause -> Arrays.stream(clause).anyMatch(l -> isTrue.test(Math.abs(l)) == (l > 0)));
  }
}
