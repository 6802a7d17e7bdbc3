package org.keelsat.query;

import java.util.HashMap;
import java.util.Map;
import org.keelsat.Cnf;
import org.keelsat.Limits;
import org.keelsat.Literal;
import org.keelsat.Solver;
import org.keelsat.internal.kernel.Kernel;

/**
 * A solver's current formula as plain clauses, for {@link org.keelsat.Dimacs#write}, for another
 * solver, or to check its proof against. An immutable snapshot.
 *
 * <p>It has the clauses as they were added, and those of constraints and formulas. Helper variables
 * take numbers above the user's. A clause in a scope carries the negation of a helper, and the open
 * scopes' helpers come last, as units. While a proof is written, popped clauses stay, switched off.
 */
public final class Export {
  private final Cnf formula;
  private final Map<Integer, Integer> moved = new HashMap<>();

  private Export(Kernel kernel) {
    formula = kernel.export();
    for (int variable : kernel.namedVariables()) {
      int number = kernel.exported(kernel.literal(variable));
      if (number != variable) {
        moved.put(variable, number);
      }
    }
  }

  /** Takes the formula as it stands, in time linear in it. */
  public static Export of(Solver solver) {
    return Kernel.call(solver, Limits.none(), Export::new);
  }

  /** Returns the clauses. */
  public Cnf formula() {
    return formula;
  }

  /**
   * Returns a DIMACS literal of the user's as the export and the proof have it. That is the literal
   * itself, unless its variable was first named after a proof had given that number to a helper.
   */
  public int literal(int dimacs) {
    int variable = Literal.of(dimacs).variable();
    return Integer.signum(dimacs) * moved.getOrDefault(variable, variable);
  }

  /** Returns a literal of the user's as the export and the proof have it. */
  public Literal literal(Literal literal) {
    return Literal.of(literal(literal.toDimacs()));
  }
}
