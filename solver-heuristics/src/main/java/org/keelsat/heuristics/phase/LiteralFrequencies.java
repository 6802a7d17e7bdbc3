package org.keelsat.heuristics.phase;

import org.keelsat.heuristics.support.ClauseScan;
import org.keelsat.spi.IntSlice;
import org.keelsat.spi.Literals;
import org.keelsat.spi.SearchView;

/** How often the formula has each literal, apart from what is true or false for good. */
final class LiteralFrequencies extends ClauseScan {
  private int[] counts = {};
  private double balance;

  LiteralFrequencies(SearchView search) {
    super(search);
  }

  /** Returns a variable's positive occurrences less its negative ones. */
  int surplus(int variable) {
    return counts[Literals.of(variable, true)] - counts[Literals.of(variable, false)];
  }

  double balance() {
    return balance;
  }

  @Override
  protected void begin() {
    counts = new int[2 * search.variableCount()];
  }

  @Override
  protected void visit(IntSlice clause) {
    for (int i = 0; i < clause.size(); i++) {
      if (fixedValue(clause.get(i)) > 0) {
        return;
      }
    }
    for (int i = 0; i < clause.size(); i++) {
      if (fixedValue(clause.get(i)) == 0) {
        counts[clause.get(i)]++;
      }
    }
  }

  @Override
  protected void finish() {
    balance = Literals.balance(counts);
  }

  private int fixedValue(int literal) {
    int value = search.value(literal);
    return value != 0 && search.level(Literals.variable(literal)) == 0 ? value : 0;
  }
}
