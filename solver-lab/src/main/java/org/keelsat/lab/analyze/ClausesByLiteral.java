package org.keelsat.lab.analyze;

/** The clauses that each literal is in. */
final class ClausesByLiteral {
  /** Literal l has the entries from {@code starts[l]} to before {@code starts[l + 1]}. */
  final int[] starts;

  final int[] clauses;

  ClausesByLiteral(DenseClauses formula) {
    starts = new int[2 * formula.variables() + 1];
    for (int literal : formula.literals) {
      starts[literal]++;
    }
    for (int literal = 1; literal < starts.length; literal++) {
      starts[literal] += starts[literal - 1];
    }
    clauses = new int[formula.literals.length];
    for (int clause = 0; clause < formula.count(); clause++) {
      for (int i = formula.starts[clause]; i < formula.starts[clause + 1]; i++) {
        clauses[--starts[formula.literals[i]]] = clause;
      }
    }
  }
}
