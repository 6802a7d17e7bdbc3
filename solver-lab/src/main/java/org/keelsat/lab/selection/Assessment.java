package org.keelsat.lab.selection;

import java.util.OptionalDouble;

/**
 * How a selector did on instances that it had not seen. Each cost is a mean PAR-2, in the
 * experiment's unit.
 *
 * @param instances how many were judged
 * @param bestConfiguration the name of the one that is cheapest on them, in hindsight
 * @param bestSingle its cost
 * @param sizeRule the cost of Moon's rule, CHB below 9,000 variables and else TBVSIDS2, if those
 *     two of the default configurations ran
 * @param fittedSizeRule the cost of such a rule whose limit and two configurations are learned from
 *     the selector's own training instances
 * @param selector the cost of the selector's choices, without that of measuring the features
 * @param virtualBest the cost of the best choice for each instance
 */
public record Assessment(
    int instances,
    String bestConfiguration,
    double bestSingle,
    OptionalDouble sizeRule,
    double fittedSizeRule,
    double selector,
    double virtualBest) {

  /**
   * Returns the share of the way from the best single configuration to the virtual best that a cost
   * goes. It is negative for a cost above the former, and NaN if the two are equal.
   */
  public double gapClosed(double cost) {
    return bestSingle > virtualBest ? (bestSingle - cost) / (bestSingle - virtualBest) : Double.NaN;
  }
}
