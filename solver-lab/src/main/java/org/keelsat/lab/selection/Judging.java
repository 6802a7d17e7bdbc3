package org.keelsat.lab.selection;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.keelsat.heuristics.forest.Forest;

/** Sums up what forests and their rivals cost on cases that they were not trained on. */
final class Judging {
  private final List<Case> judged = new ArrayList<>();
  private double selector;
  private double fittedSizeRule;

  void add(Forest forest, List<Case> seen, List<Case> unseen) {
    judged.addAll(unseen);
    SizeRule rule = SizeRule.fittedTo(seen);
    for (Case each : unseen) {
      selector += each.costs[forest.choose(each.features)];
      fittedSizeRule += rule.costOn(each);
    }
  }

  Assessment result(List<String> names, List<String> texts) {
    int single = Forest.indexOfLeast(Case.totals(judged));
    return new Assessment(
        judged.size(),
        names.get(single),
        mean(each -> each.costs[single]),
        Moon.sizeRule(texts)
            .map(rule -> OptionalDouble.of(mean(rule::costOn)))
            .orElse(OptionalDouble.empty()),
        fittedSizeRule / judged.size(),
        selector / judged.size(),
        mean(each -> each.costs[each.best]));
  }

  /** Adds in the order of {@link #add}, so that the same choices give exactly the same cost. */
  private double mean(ToDoubleFunction<Case> cost) {
    double sum = 0;
    for (Case each : judged) {
      sum += cost.applyAsDouble(each);
    }
    return sum / judged.size();
  }
}
