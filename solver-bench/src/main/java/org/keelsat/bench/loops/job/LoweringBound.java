package org.keelsat.bench.loops.job;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Demands fewer costly literals than the last model has, again and again. It stops at a goal well
 * above the usual optimum, whose proof would outweigh the loop.
 */
final class LoweringBound extends FormulaJob {
  private final int[] costly;
  private final int goal;

  LoweringBound(int variables, Random random) {
    super(variables);
    formula.addAll(Clauses.planted(2 * variables, variables, random));
    costly = IntStream.rangeClosed(1, variables).map(v -> Clauses.signed(v, random)).toArray();
    goal = variables * 2 / 5;
  }

  @Override
  public long run(Subject solver) {
    int best = variables + 1;
    while (solver.solve()) {
      int cost = (int) Arrays.stream(costly).filter(solver::holds).count();
      WrongAnswer.unless(cost < best, "a model breaks the bound");
      if (cost <= goal) {
        return goal;
      }
      best = cost;
      solver.addAtMost(best - 1, costly);
    }
    WrongAnswer.unless(best <= variables, "no model, though there is one");
    return best;
  }
}
