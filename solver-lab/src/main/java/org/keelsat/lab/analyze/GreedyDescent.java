package org.keelsat.lab.analyze;

import java.util.Arrays;
import java.util.BitSet;

/**
 * Flips variables until no flip leaves fewer clauses false. The best point of a walk need not be
 * such a local optimum, least of all when the walk was stopped on its way down.
 */
final class GreedyDescent {
  private final ClausesByLiteral occurrences;
  private final BitSet values;
  private final int[] trueLiterals;

  private GreedyDescent(DenseClauses clauses, ClausesByLiteral occurrences, BitSet values) {
    this.occurrences = occurrences;
    this.values = values;
    trueLiterals = new int[clauses.count()];
    for (int variable = 0; variable < clauses.variables(); variable++) {
      count(trueLiteral(variable), 1);
    }
  }

  /** Improves the set of true variables in place, and returns how many clauses are still false. */
  static int improve(
      BitSet values, DenseClauses clauses, ClausesByLiteral occurrences, VisitBudget budget) {
    GreedyDescent descent = new GreedyDescent(clauses, occurrences, values);
    int variable = 0;
    int settled = 0;
    while (settled < clauses.variables() && budget.allowsMore()) {
      settled = descent.flipIfBetter(variable, budget) ? 1 : settled + 1;
      variable = (variable + 1) % clauses.variables();
    }
    return (int) Arrays.stream(descent.trueLiterals).filter(count -> count == 0).count();
  }

  private boolean flipIfBetter(int variable, VisitBudget budget) {
    int literal = trueLiteral(variable);
    budget.spend(occurrences.starts[2 * variable + 2] - occurrences.starts[2 * variable]);
    int made = clausesWith(literal ^ 1, 0);
    if (made == 0 || made <= clausesWith(literal, 1)) {
      return false;
    }
    values.flip(variable);
    count(literal, -1);
    count(literal ^ 1, 1);
    return true;
  }

  private int trueLiteral(int variable) {
    return 2 * variable + (values.get(variable) ? 0 : 1);
  }

  private int clausesWith(int literal, int trueCount) {
    int found = 0;
    for (int i = occurrences.starts[literal]; i < occurrences.starts[literal + 1]; i++) {
      found += trueLiterals[occurrences.clauses[i]] == trueCount ? 1 : 0;
    }
    return found;
  }

  private void count(int literal, int change) {
    for (int i = occurrences.starts[literal]; i < occurrences.starts[literal + 1]; i++) {
      trueLiterals[occurrences.clauses[i]] += change;
    }
  }
}
