package org.keelsat.lab.selection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.keelsat.heuristics.forest.Forest;

/** One instance: its features, and what each configuration cost on it. Equal only to itself. */
final class Case {
  private static final int FEWEST_FOR_A_LABEL = 3;

  final String family;
  final double[] features;
  final double[] costs;
  final int best;

  /**
   * What a tree learns to tell apart: the cheapest configuration, or a family whose costs are
   * pooled.
   */
  final String label;

  Case(String family, double[] features, double[] costs) {
    this(family, features, costs, /* byFamily= */ false);
  }

  private Case(String family, double[] features, double[] costs, boolean byFamily) {
    this.family = family;
    this.features = features;
    this.costs = costs;
    best = Forest.indexOfLeast(costs);
    label = byFamily ? "family " + family : Integer.toString(best);
  }

  /** Returns the cases, each with the mean costs of its family among them in place of its own. */
  static List<Case> pooled(List<Case> cases) {
    List<Case> pooled = new ArrayList<>();
    for (List<Case> family : Folds.families(cases)) {
      double[] means = Arrays.stream(totals(family)).map(sum -> sum / family.size()).toArray();
      // Two families with the same cheapest configuration may differ much in the others.
      boolean byFamily = family.size() >= FEWEST_FOR_A_LABEL;
      family.forEach(each -> pooled.add(new Case(each.family, each.features, means, byFamily)));
    }
    return pooled;
  }

  double regret(int configuration) {
    return costs[configuration] - costs[best];
  }

  boolean hasWorseChoice() {
    return Arrays.stream(costs).anyMatch(cost -> cost > costs[best]);
  }

  /** Returns each configuration's sum of costs. There must be a case. */
  static double[] totals(List<Case> cases) {
    double[] totals = new double[cases.get(0).costs.length];
    cases.forEach(each -> each.addCostsTo(totals));
    return totals;
  }

  void addCostsTo(double[] totals) {
    for (int i = 0; i < totals.length; i++) {
      totals[i] += costs[i];
    }
  }
}
