package org.keelsat.lab.selection;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import org.keelsat.heuristics.forest.Forest;
import org.keelsat.heuristics.forest.Tree;

/** Forests of 30 trees that each see a random half of the cases (Moon 5.3.1). */
final class Bagging {
  private static final int TREES = 30;

  private final List<Case> cases;
  private final long seed;

  Bagging(List<Case> cases, long seed) {
    this.cases = cases;
    this.seed = seed;
  }

  List<Tree> trees(int subset) {
    Random random = new Random(seed);
    List<List<Case>> groups = Folds.singles(cases);
    List<Tree> trees = new ArrayList<>();
    while (trees.size() < TREES) {
      trees.add(growOnFirstHalf(groups, subset, random));
    }
    return trees;
  }

  /**
   * Returns what a subset costs on unseen instances plus what it costs on unseen families, as
   * Moon's objective (5.1) also weighs both. Each case is judged by the trees that did not see it.
   */
  double heldOutCost(int subset) {
    return outOfBagCost(Folds.singles(cases), subset) + outOfBagCost(Folds.families(cases), subset);
  }

  private double outOfBagCost(List<List<Case>> groups, int subset) {
    if (groups.size() < 2) {
      return 0;
    }
    Random random = new Random(seed);
    Map<Case, double[]> regrets = new HashMap<>();
    cases.forEach(each -> regrets.put(each, new double[each.costs.length]));
    for (int i = 0; i < TREES; i++) {
      Tree tree = growOnFirstHalf(groups, subset, random);
      for (Case unseen : Folds.join(groups.subList(half(groups), groups.size()))) {
        tree.addRegrets(unseen.features, Objects.requireNonNull(regrets.get(unseen)));
      }
    }
    double cost = 0;
    for (Case each : cases) {
      cost += each.costs[Forest.indexOfLeast(Objects.requireNonNull(regrets.get(each)))];
    }
    return cost;
  }

  /** Shuffles the groups in place. */
  private static Tree growOnFirstHalf(List<List<Case>> groups, int subset, Random random) {
    Collections.shuffle(groups, random);
    return Cart.grow(Folds.join(groups.subList(0, half(groups))), subset, random.nextLong());
  }

  private static int half(List<?> groups) {
    return (groups.size() + 1) / 2;
  }
}
