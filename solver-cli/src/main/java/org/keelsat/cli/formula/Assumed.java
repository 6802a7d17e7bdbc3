package org.keelsat.cli.formula;

import org.keelsat.Cnf;

/** A formula as a proof under assumptions refutes it. */
public final class Assumed {
  private Assumed() {}

  /** Appends each literal as a clause. */
  public static Cnf withUnits(Cnf formula, int[] literals) {
    if (literals.length == 0) {
      return formula;
    }
    Cnf.Builder extended = Cnf.builder();
    for (int clause = 0; clause < formula.clauseCount(); clause++) {
      extended.add(formula.clause(clause));
    }
    for (int literal : literals) {
      extended.add(literal);
    }
    return extended.build();
  }
}
