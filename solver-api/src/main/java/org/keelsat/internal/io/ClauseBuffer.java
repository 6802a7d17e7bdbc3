package org.keelsat.internal.io;

import java.util.Arrays;

/** Clauses in two growing arrays, which the tokenizer may fill without a call for each. */
public final class ClauseBuffer {
  /** Below this length an array doubles. Beyond, memory counts for more than copying. */
  private static final int LARGE = 1 << 22;

  int[] literals = new int[64];

  /** Clause {@code i} spans {@code starts[i]} up to {@code starts[i + 1]}. */
  int[] starts = new int[16];

  int clauseCount;
  int largestVariable;

  /**
   * Adds the valid literals at the start of an array.
   *
   * @throws IllegalStateException if the formula would pass its limit of size
   */
  public void add(int[] clause, int size) {
    int start = starts[clauseCount];
    if (size > literals.length - start) {
      literals = grown(literals, (long) start + size, "literals");
    }
    if (clauseCount + 1 == starts.length) {
      starts = grown(starts, clauseCount + 2L, "clauses");
    }
    for (int i = 0; i < size; i++) {
      largestVariable = Math.max(largestVariable, Math.abs(clause[i]));
      literals[start + i] = clause[i];
    }
    starts[++clauseCount] = start + size;
  }

  /** Returns all literals, clause after clause. */
  public int[] copyLiterals() {
    return Arrays.copyOf(literals, starts[clauseCount]);
  }

  /** Returns where each clause starts, and where the last one ends. */
  public int[] copyStarts() {
    return Arrays.copyOf(starts, clauseCount + 1);
  }

  /** Returns the largest variable in a clause, or 0. */
  public int largestVariable() {
    return largestVariable;
  }

  private static int[] grown(int[] array, long needed, String what) {
    int most = DimacsGrammar.MAX_SIZE;
    if (needed > most) {
      throw new IllegalStateException("a formula holds at most " + most + " " + what);
    }
    long length = needed < LARGE ? 2 * needed : needed + needed / 2;
    return Arrays.copyOf(array, (int) Math.min(most, length));
  }
}
