package org.keelsat.bench.loops.job;

import java.util.Collections;
import java.util.List;
import java.util.Random;

/** Builds up a feature model, and adds only the clauses that the earlier ones do not imply. */
final class Entailment extends FormulaJob {
  private final List<int[]> candidates;

  Entailment(int features, Random random) {
    super(features);
    List<int[]> clauses = FeatureModel.clauses(features, random);
    Collections.shuffle(clauses, random);
    formula.addAll(clauses.subList(0, clauses.size() / 2));
    candidates = clauses.subList(formula.size(), clauses.size());
  }

  @Override
  public long run(Subject solver) {
    Digest answers = new Digest();
    for (int[] clause : candidates) {
      boolean needed = solver.solve(Clauses.negated(clause));
      if (needed) {
        solver.add(clause);
      }
      answers.add(needed);
    }
    return answers.value();
  }
}
