package org.keelsat.lab.generate;

/** Where random 3-SAT turns unsatisfiable, by the probability p of a positive literal. */
final class Threshold {
  private static final double[] PROBABILITIES = {0.5, 0.6, 0.7, 0.8, 0.9};
  private static final double[] DENSITIES = {4.27, 4.65, 6.2, 11.3, 38};

  private Threshold() {}

  static int clauses(int variables, double positive) {
    Checks.range("variables", variables, 1, Checks.MAX_SIZE);
    Checks.probability("positive", positive);
    Checks.require(
        positive >= 0.1 && positive <= 0.9,
        "no threshold is known for positive "
            + positive
            + ", only from 0.1 to 0.9; give the number of clauses");
    double clauses = Math.rint(variables * density(Math.max(positive, 1 - positive)));
    Checks.fits(clauses, "clauses", "variables " + variables + " and positive " + positive);
    return (int) clauses;
  }

  /** The measured densities follow a power of p(1 - p) closely, so each gap is bridged by one. */
  private static double density(double positive) {
    int low = 0;
    while (low + 2 < PROBABILITIES.length && positive >= PROBABILITIES[low + 1]) {
      low++;
    }
    double from = logVariance(PROBABILITIES[low]);
    double share = (logVariance(positive) - from) / (logVariance(PROBABILITIES[low + 1]) - from);
    return DENSITIES[low] * StrictMath.pow(DENSITIES[low + 1] / DENSITIES[low], share);
  }

  private static double logVariance(double probability) {
    return StrictMath.log(probability * (1 - probability));
  }
}
