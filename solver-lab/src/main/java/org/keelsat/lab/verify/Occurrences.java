package org.keelsat.lab.verify;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/** For each literal, every clause that ever has it. Only proofs with RAT steps pay for this. */
final class Occurrences {
  private final int[] starts;
  private final int[] holders;

  Occurrences(Clauses clauses, int literalCount) {
    starts = new int[literalCount + 1];
    for (int clause = clauses.first(); clause != Clauses.NONE; clause = clauses.after(clause)) {
      for (int i = 0; i < clauses.size(clause); i++) {
        starts[clauses.literal(clause, i)]++;
      }
    }
    for (int literal = 0; literal < literalCount; literal++) {
      starts[literal + 1] += starts[literal];
    }
    // Each entry is now its range's end, and moves to the start as the range is filled.
    holders = new int[starts[literalCount]];
    for (int clause = clauses.first(); clause != Clauses.NONE; clause = clauses.after(clause)) {
      for (int i = 0; i < clauses.size(clause); i++) {
        holders[--starts[clauses.literal(clause, i)]] = clause;
      }
    }
  }

  /** Returns the clauses in the order in which they were added, as LRAT wants them. */
  int[] of(int literal) {
    return IntArrays.reverse(Arrays.copyOfRange(holders, starts[literal], starts[literal + 1]));
  }
}
