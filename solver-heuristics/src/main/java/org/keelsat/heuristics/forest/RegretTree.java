package org.keelsat.heuristics.forest;

import java.util.List;

/** A decision tree over {@link Features}. */
public sealed interface RegretTree {
  /** Leads to {@code low} if the feature is at most the threshold. */
  record Split(int feature, double threshold, RegretTree low, RegretTree high)
      implements RegretTree {}

  /** Holds what each configuration cost beyond the best, on average, on formulas that end here. */
  record Leaf(List<Double> regrets) implements RegretTree {}

  default void addRegrets(double[] features, double[] sums) {
    RegretTree node = this;
    while (node instanceof Split split) {
      node = features[split.feature()] <= split.threshold() ? split.low() : split.high();
    }
    List<Double> regrets = ((Leaf) node).regrets();
    for (int i = 0; i < sums.length; i++) {
      sums[i] += regrets.get(i);
    }
  }

  /** Returns a bit for each feature that it reads. */
  default int features() {
    return this instanceof Split split
        ? (1 << split.feature()) | split.low().features() | split.high().features()
        : 0;
  }
}
