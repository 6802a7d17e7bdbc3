package org.keelsat.lab.selection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.keelsat.heuristics.forest.Features;
import org.keelsat.heuristics.forest.Forest;

/** One configuration below a number of variables, and another from there on (Moon 5.2). */
record SizeRule(double limit, int small, int large) {
  private static final int VARIABLES = Features.NAMES.indexOf("variables");

  /** Returns the rule that is cheapest on these cases. */
  static SizeRule fittedTo(List<Case> cases) {
    List<Case> rising = new ArrayList<>(cases);
    rising.sort(Comparator.comparingDouble(SizeRule::size));
    double[] totals = Case.totals(cases);
    int single = Forest.indexOfLeast(totals);
    SizeRule best = new SizeRule(0, single, single);
    double least = totals[single];
    double[] below = new double[totals.length];
    double[] above = new double[totals.length];
    for (int next = 1; next < rising.size(); next++) {
      rising.get(next - 1).addCostsTo(below);
      Arrays.setAll(above, i -> totals[i] - below[i]);
      int small = Forest.indexOfLeast(below);
      int large = Forest.indexOfLeast(above);
      double last = size(rising.get(next - 1));
      double first = size(rising.get(next));
      if (last < first && below[small] + above[large] < least) {
        least = below[small] + above[large];
        best = new SizeRule((last + first) / 2, small, large);
      }
    }
    return best;
  }

  double costOn(Case each) {
    return each.costs[size(each) < limit ? small : large];
  }

  private static double size(Case each) {
    return each.features[VARIABLES];
  }
}
