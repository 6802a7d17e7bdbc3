package org.keelsat.bench.loops.job;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntPredicate;
import org.keelsat.bench.driver.Driver;

/** Solves, forbids the model's values of some variables, and solves again. */
final class Blocking extends FormulaJob {
  private final int models;
  private final int[] blocked;

  private Blocking(int models, int variables, int clauses, int blockedCount, Random random) {
    super(variables);
    this.models = models;
    formula.addAll(Clauses.planted(clauses, variables, random));
    blocked =
        Arrays.stream(Clauses.shuffled(variables, random), 0, blockedCount).sorted().toArray();
  }

  static Job whole(int models, Random random) {
    return new Blocking(models, 100, 300, 100, random);
  }

  static Job projected(int models, Random random) {
    return new Blocking(models, 200, 500, 25, random);
  }

  @Override
  public long run(Subject solver) {
    IntPredicate model = solver::holds;
    int found = 0;
    while (found < models && solver.solve()) {
      solver.add(Driver.blockingClause(blocked, model));
      found++;
    }
    return found;
  }
}
