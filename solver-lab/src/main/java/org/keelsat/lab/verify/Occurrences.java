package org.keelsat.lab.verify;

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

  int[] of(int literal) {
    return Arrays.copyOfRange(holders, starts[literal], starts[literal + 1]);
  }
}
