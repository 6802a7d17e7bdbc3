package org.keelsat.bench.loops.job;

import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;

/** Starts from part of a hidden formula, and adds the clauses of it that each model breaks. */
final class Refinement extends FormulaJob {
  /** A round's share of the clauses is fixed, so that the rounds do not grow with the formula. */
  private static final int VARIABLES_PER_ADDITION = 50;

  private final List<int[]> hidden;

  Refinement(int variables, Random random) {
    super(variables);
    hidden = Clauses.planted(variables * 5 / 2, variables, random);
    formula.addAll(hidden.subList(0, variables));
  }

  @Override
  public long run(Subject solver) {
    IntPredicate model = solver::holds;
    while (true) {
      solver.findModel();
      List<int[]> broken =
          hidden.stream()
              .filter(clause -> !Clauses.isSatisfied(clause, model))
              .limit(1 + variables / VARIABLES_PER_ADDITION)
              .toList();
      if (broken.isEmpty()) {
        return hidden.size();
      }
      broken.forEach(solver::add);
    }
  }
}
