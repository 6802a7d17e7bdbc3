package org.keelsat.heuristics.forest;

import java.util.List;
import org.keelsat.Cnf;

/** Trees that choose among configurations' texts by the least sum of regrets. */
public record Forest(List<String> configurations, List<RegretTree> trees) {
  /** Measures the variable graph only if some tree asks about it. */
  public String choose(Cnf formula) {
    return configurations.get(choose(Features.of(formula, features() >> Features.CHEAP != 0)));
  }

  public int choose(double[] features) {
    double[] regrets = new double[configurations.size()];
    for (RegretTree tree : trees) {
      tree.addRegrets(features, regrets);
    }
    return indexOfLeast(regrets);
  }

  /** Returns a bit for each feature that it reads. */
  public int features() {
    int features = 0;
    for (RegretTree tree : trees) {
      features |= tree.features();
    }
    return features;
  }

  /** Of equal ones, the first. */
  public static int indexOfLeast(double[] values) {
    int least = 0;
    for (int i = 1; i < values.length; i++) {
      least = values[i] < values[least] ? i : least;
    }
    return least;
  }
}
