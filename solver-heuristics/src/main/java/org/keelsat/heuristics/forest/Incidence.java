package org.keelsat.heuristics.forest;

import java.util.Arrays;
import org.keelsat.Cnf;

/** The degrees of the variable-clause graph. A variable counts once in a clause, in any sign. */
final class Incidence {
  final Cnf formula;
  final Slots slots;
  final int[] clauseDegrees;

  /** For each slot its degree and, in the same cache line, its last clause counted from 1. */
  private int[] tallies;

  Incidence(Cnf formula) {
    this.formula = formula;
    slots = new Slots(formula);
    clauseDegrees = new int[formula.clauseCount()];
    tallies = new int[2 * slots.count()];
    for (int clause = 0; clause < clauseDegrees.length; clause++) {
      clauseDegrees[clause] = count(clause);
    }
  }

  private int count(int clause) {
    int distinct = 0;
    for (int i = 0, size = formula.clauseSize(clause); i < size; i++) {
      int at = 2 * slots.of(formula.literal(clause, i));
      if (at >= tallies.length) {
        tallies = Arrays.copyOf(tallies, 2 * at + 2);
      }
      if (tallies[at + 1] != clause + 1) {
        tallies[at + 1] = clause + 1;
        tallies[at]++;
        distinct++;
      }
    }
    return distinct;
  }

  int degree(int slot) {
    return tallies[2 * slot];
  }

  /** Returns the slots of the variables that occur. */
  int[] usedSlots() {
    int[] used = new int[slots.count()];
    int count = 0;
    for (int slot = 0; slot < used.length; slot++) {
      if (degree(slot) > 0) {
        used[count++] = slot;
      }
    }
    return Arrays.copyOf(used, count);
  }

  int[] variableDegrees() {
    int[] degrees = usedSlots();
    for (int i = 0; i < degrees.length; i++) {
      degrees[i] = degree(degrees[i]);
    }
    return degrees;
  }
}
