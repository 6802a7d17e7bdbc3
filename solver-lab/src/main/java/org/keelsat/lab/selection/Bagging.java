package org.keelsat.lab.selection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import org.apache.commons.statistics.descriptive.Mean;
import org.apache.commons.statistics.descriptive.StandardDeviation;
import org.keelsat.heuristics.forest.Forest;
import org.keelsat.heuristics.forest.RegretTree;

/** Forests of 30 trees that each see a random half of the cases (Moon 5.3.1). */
final class Bagging {
  private static final int TREES = 30;

  private final List<Case> cases;
  private final long seed;

  /** Whether the trees learn each family's mean costs, and not each case's own. */
  private final boolean pooling;

  Bagging(List<Case> cases, long seed, boolean pooling) {
    this.cases = cases;
    this.seed = seed;
    this.pooling = pooling;
  }

  /**
   * Pools each family's costs, unless the cases' own do better on unseen cases by more than a
   * standard error. A single run's cost is largely luck, which a tree would learn by heart.
   */
  static Bagging suitedTo(List<Case> cases, long seed, int subset) {
    Bagging own = new Bagging(cases, seed, /* pooling= */ false);
    if (Folds.families(cases).size() < 2) {
      return own;
    }
    Bagging pooled = new Bagging(cases, seed, /* pooling= */ true);
    double[] ownCosts = own.outOfBagCosts(Folds.singles(cases), subset);
    double[] gains = pooled.outOfBagCosts(Folds.singles(cases), subset);
    Arrays.setAll(gains, i -> gains[i] - ownCosts[i]);
    double error = StandardDeviation.of(gains).getAsDouble() / Math.sqrt(gains.length);
    return Mean.of(gains).getAsDouble() > error ? own : pooled;
  }

  List<RegretTree> trees(int subset) {
    Random random = new Random(seed);
    List<List<Case>> groups = Folds.singles(cases);
    List<RegretTree> trees = new ArrayList<>();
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
    return groups.size() < 2 ? 0 : Arrays.stream(outOfBagCosts(groups, subset)).sum();
  }

  private double[] outOfBagCosts(List<List<Case>> groups, int subset) {
    Random random = new Random(seed);
    Map<Case, double[]> regrets = new HashMap<>();
    cases.forEach(each -> regrets.put(each, new double[each.costs.length]));
    for (int i = 0; i < TREES; i++) {
      RegretTree tree = growOnFirstHalf(groups, subset, random);
      for (Case unseen : Folds.join(groups.subList(half(groups), groups.size()))) {
        tree.addRegrets(unseen.features, Objects.requireNonNull(regrets.get(unseen)));
      }
    }
    return cases.stream()
        .mapToDouble(
            each -> each.costs[Forest.indexOfLeast(Objects.requireNonNull(regrets.get(each)))])
        .toArray();
  }

  /** Shuffles the groups in place. */
  private RegretTree growOnFirstHalf(List<List<Case>> groups, int subset, Random random) {
    Collections.shuffle(groups, random);
    List<Case> bag = Folds.join(groups.subList(0, half(groups)));
    return Cart.grow(pooling ? Case.pooled(bag) : bag, subset, random.nextLong());
  }

  private static int half(List<?> groups) {
    return (groups.size() + 1) / 2;
  }
}
