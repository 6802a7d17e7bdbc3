package org.keelsat.lab.support;

import java.util.Random;
import org.keelsat.Cnf;

/**
 * Lets a seed vary the run of a configuration that draws no random numbers. Variables keep their
 * numbers, as an encoder's order of them is a property of the family that heuristics use.
 */
public final class ClauseOrder {
  private ClauseOrder() {}

  /** Seed 0 leaves the formula as it is. Any other gives the same order on every JVM. */
  public static Cnf drawn(Cnf formula, long seed) {
    if (seed == 0) {
      return formula;
    }
    Random random = new Random(seed);
    int[] order = new int[formula.clauseCount()];
    for (int clause = 0; clause < order.length; clause++) {
      int place = random.nextInt(clause + 1);
      order[clause] = order[place];
      order[place] = clause;
    }
    Cnf.Builder shuffled = Cnf.builder().declareVariables(formula.declaredVariables());
    for (int clause : order) {
      shuffled.add(formula.clause(clause));
    }
    return shuffled.build();
  }
}
