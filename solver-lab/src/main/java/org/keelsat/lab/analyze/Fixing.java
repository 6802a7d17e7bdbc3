package org.keelsat.lab.analyze;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;

/**
 * Fixes the values that two assignments share, and simplifies as in Chen (2018, 3.1.3): satisfied
 * clauses go, and units propagate. The assignments need not be models, so a clause may lose all its
 * literals; it goes too, as nothing that is still open can change it.
 */
final class Fixing {
  /** What is left, and how many variables propagation set and how many clauses became false. */
  record Outcome(DenseClauses rest, int implied, int falsified) {}

  private final DenseClauses clauses;
  private final ClausesByLiteral occurrences;

  Fixing(DenseClauses clauses, ClausesByLiteral occurrences) {
    this.clauses = clauses;
    this.occurrences = occurrences;
  }

  /** Each set holds the variables that are true. */
  Outcome fixShared(BitSet one, BitSet other) {
    boolean[] isTrue = new boolean[2 * clauses.variables()];
    for (int variable = 0; variable < clauses.variables(); variable++) {
      boolean value = one.get(variable);
      isTrue[2 * variable + (value ? 0 : 1)] = value == other.get(variable);
    }
    int implied = propagate(isTrue);
    IntArrayList starts = IntArrayList.of(0);
    IntArrayList literals = new IntArrayList();
    int falsified = 0;
    for (int clause = 0; clause < clauses.count(); clause++) {
      int start = literals.size();
      boolean satisfied = false;
      for (int i = clauses.starts[clause]; i < clauses.starts[clause + 1] && !satisfied; i++) {
        int literal = clauses.literals[i];
        satisfied = isTrue[literal];
        if (!isTrue[literal ^ 1]) {
          literals.add(literal);
        }
      }
      if (satisfied) {
        literals.size(start);
      } else if (literals.size() == start) {
        falsified++;
      } else {
        starts.add(literals.size());
      }
    }
    DenseClauses rest = new DenseClauses(clauses.names, starts.toIntArray(), literals.toIntArray());
    return new Outcome(rest, implied, falsified);
  }

  private int propagate(boolean[] isTrue) {
    int[] notFalse = new int[clauses.count()];
    IntArrayList units = new IntArrayList();
    for (int clause = 0; clause < notFalse.length; clause++) {
      for (int i = clauses.starts[clause]; i < clauses.starts[clause + 1]; i++) {
        notFalse[clause] += isTrue[clauses.literals[i] ^ 1] ? 0 : 1;
      }
      if (notFalse[clause] == 1) {
        units.add(clause);
      }
    }
    int implied = 0;
    for (int next = 0; next < units.size(); next++) {
      int unit = units.getInt(next);
      for (int i = clauses.starts[unit]; i < clauses.starts[unit + 1]; i++) {
        int literal = clauses.literals[i];
        int opposite = literal ^ 1;
        if (!isTrue[literal] && !isTrue[opposite]) {
          isTrue[literal] = true;
          implied++;
          for (int at = occurrences.starts[opposite]; at < occurrences.starts[opposite + 1]; at++) {
            if (--notFalse[occurrences.clauses[at]] == 1) {
              units.add(occurrences.clauses[at]);
            }
          }
        }
      }
    }
    return implied;
  }
}
