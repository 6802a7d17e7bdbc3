package org.keelsat.lab.analyze;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.keelsat.Cnf;

/**
 * Clauses over variables 0 to n - 1, all of which occur. No clause is empty or has a variable
 * twice. A literal is twice its variable, plus one if it is negative.
 */
final class DenseClauses {
  /** The user's number for each variable, ascending. */
  final int[] names;

  /** Clause c has the literals from {@code starts[c]} to before {@code starts[c + 1]}. */
  final int[] starts;

  final int[] literals;

  /** Takes over the arrays, and renumbers the variables to those that occur. */
  DenseClauses(int[] allNames, int[] starts, int[] literals) {
    int[] numbers = new int[allNames.length];
    for (int literal : literals) {
      numbers[literal >> 1] = 1;
    }
    IntArrayList used = new IntArrayList();
    for (int variable = 0; variable < numbers.length; variable++) {
      if (numbers[variable] == 1) {
        numbers[variable] = used.size();
        used.add(allNames[variable]);
      }
    }
    for (int i = 0; i < literals.length; i++) {
      literals[i] = (numbers[literals[i] >> 1] << 1) | (literals[i] & 1);
    }
    this.names = used.toIntArray();
    this.starts = starts;
    this.literals = literals;
  }

  /** Drops repeated literals, tautologies and empty clauses, none of which ties variables. */
  static DenseClauses of(Cnf formula) {
    Int2IntOpenHashMap numbers = new Int2IntOpenHashMap();
    for (int clause = 0; clause < formula.clauseCount(); clause++) {
      for (int i = formula.clauseSize(clause) - 1; i >= 0; i--) {
        numbers.put(Math.abs(formula.literal(clause, i)), 0);
      }
    }
    int[] names = numbers.keySet().toIntArray();
    IntArrays.radixSort(names);
    for (int variable = 0; variable < names.length; variable++) {
      numbers.put(names[variable], variable);
    }
    int[] lastClause = new int[Math.multiplyExact(2, names.length)];
    Arrays.fill(lastClause, -1);
    IntArrayList starts = IntArrayList.of(0);
    IntArrayList literals = new IntArrayList();
    for (int clause = 0; clause < formula.clauseCount(); clause++) {
      int start = literals.size();
      boolean tautology = false;
      for (int i = 0; i < formula.clauseSize(clause); i++) {
        int dimacs = formula.literal(clause, i);
        int literal = 2 * numbers.get(Math.abs(dimacs)) + (dimacs < 0 ? 1 : 0);
        tautology |= lastClause[literal ^ 1] == clause;
        if (lastClause[literal] != clause) {
          lastClause[literal] = clause;
          literals.add(literal);
        }
      }
      if (tautology) {
        literals.size(start);
      } else if (literals.size() > start) {
        starts.add(literals.size());
      }
    }
    return new DenseClauses(names, starts.toIntArray(), literals.toIntArray());
  }

  int variables() {
    return names.length;
  }

  int count() {
    return starts.length - 1;
  }

  int size(int clause) {
    return starts[clause + 1] - starts[clause];
  }

  int[] variablesOf(int clause) {
    int[] variables = new int[size(clause)];
    for (int i = 0; i < variables.length; i++) {
      variables[i] = literals[starts[clause] + i] >> 1;
    }
    return variables;
  }
}
