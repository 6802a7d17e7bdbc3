package org.keelsat.bench.loops.job;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** Drops each clause of a feature model that the others imply. Each clause has a selector. */
final class Redundancy implements Job {
  private final int features;
  private final List<int[]> clauses;

  Redundancy(int features, Random random) {
    this.features = features;
    clauses = FeatureModel.clauses(features, random);
    Collections.shuffle(clauses, random);
  }

  @Override
  public int largestVariable() {
    return features + clauses.size();
  }

  @Override
  public void load(Subject solver) {
    solver.declare(largestVariable());
    for (int i = 0; i < clauses.size(); i++) {
      solver.add(Clauses.with(clauses.get(i), -selector(i)));
    }
  }

  @Override
  public long run(Subject solver) {
    Digest answers = new Digest();
    for (int i = 0; i < clauses.size(); i++) {
      IntList assumptions = new IntArrayList();
      for (int later = clauses.size() - 1; later > i; later--) {
        assumptions.add(selector(later));
      }
      assumptions.addElements(assumptions.size(), Clauses.negated(clauses.get(i)));
      boolean needed = solver.solve(assumptions.toIntArray());
      solver.add(needed ? selector(i) : -selector(i));
      answers.add(needed);
    }
    return answers.value();
  }

  private int selector(int clause) {
    return features + 1 + clause;
  }
}
