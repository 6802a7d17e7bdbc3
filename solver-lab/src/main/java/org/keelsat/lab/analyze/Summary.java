package org.keelsat.lab.analyze;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;
import org.keelsat.Cnf;

/** A formula's sizes and signs, as it is written: every repeat counts. Immutable. */
public final class Summary {
  private final int variables;
  private final int clauses;
  private final int positiveLiterals;
  private final int negativeLiterals;
  private final double balance;
  private final SortedMap<Integer, Integer> clauseLengths;

  private Summary(Cnf formula) {
    variables = formula.variableCount();
    clauses = formula.clauseCount();
    balance = formula.balance();
    Int2IntOpenHashMap lengths = new Int2IntOpenHashMap();
    int literals = 0;
    int positive = 0;
    for (int clause = 0; clause < clauses; clause++) {
      int length = formula.clauseSize(clause);
      lengths.addTo(length, 1);
      literals += length;
      for (int i = 0; i < length; i++) {
        positive += formula.literal(clause, i) > 0 ? 1 : 0;
      }
    }
    positiveLiterals = positive;
    negativeLiterals = literals - positive;
    clauseLengths = Collections.unmodifiableSortedMap(new TreeMap<>(lengths));
  }

  /** Measures a formula, in time linear in it. */
  public static Summary of(Cnf formula) {
    return new Summary(formula);
  }

  /** Returns the formula's {@link Cnf#variableCount}. */
  public int variableCount() {
    return variables;
  }

  /** Returns the number of clauses. */
  public int clauseCount() {
    return clauses;
  }

  /** Returns the number of literals in all clauses. */
  public int literalCount() {
    return positiveLiterals + negativeLiterals;
  }

  /** Returns how many of the literals are positive. */
  public int positiveLiteralCount() {
    return positiveLiterals;
  }

  /** Returns how many of the literals are negative. */
  public int negativeLiteralCount() {
    return negativeLiterals;
  }

  /** Returns the formula's signed {@link Cnf#balance}. */
  public double balance() {
    return balance;
  }

  /** Returns the number of clauses of each length that occurs. The map is unmodifiable. */
  public SortedMap<Integer, Integer> clauseLengths() {
    return clauseLengths;
  }
}
