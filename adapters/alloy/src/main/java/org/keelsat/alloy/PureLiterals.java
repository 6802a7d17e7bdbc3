package org.keelsat.alloy;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Drops the clauses with a literal whose negation is in no clause, since no refutation uses one.
 */
final class PureLiterals {
  private PureLiterals() {}

  /** Clears the indices of such clauses among the kept ones, until there is none left. */
  static void trim(List<int[]> clauses, BitSet kept) {
    int largest = clauses.stream().flatMapToInt(Arrays::stream).map(Math::abs).max().orElse(0);
    int[] occurrences = new int[2 * largest + 1];
    kept.stream()
        .flatMap(i -> Arrays.stream(clauses.get(i)))
        .forEach(literal -> occurrences[largest + literal]++);
    // Kodkod writes a gate after its inputs, so one pass backwards drops a whole unused circuit.
    for (int before = -1; before != kept.cardinality(); ) {
      before = kept.cardinality();
      for (int i = kept.length() - 1; i >= 0; i = kept.previousSetBit(i - 1)) {
        if (Arrays.stream(clauses.get(i))
            .anyMatch(literal -> occurrences[largest - literal] == 0)) {
          kept.clear(i);
          Arrays.stream(clauses.get(i)).forEach(literal -> occurrences[largest + literal]--);
        }
      }
    }
  }
}
