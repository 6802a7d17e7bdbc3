package org.keelsat.lab.selection;

import java.util.OptionalDouble;

/**
 * How a selector did on instances that it had not seen. Each cost is a mean PAR-2, in the
 * experiment's unit.
 */
public final class Assessment {
  private final int instances;
  private final String bestConfiguration;
  private final double bestSingle;
  private final OptionalDouble sizeRule;
  private final double fittedSizeRule;
  private final double selector;
  private final double virtualBest;

  Assessment(
      int instances,
      String bestConfiguration,
      double bestSingle,
      OptionalDouble sizeRule,
      double fittedSizeRule,
      double selector,
      double virtualBest) {
    this.instances = instances;
    this.bestConfiguration = bestConfiguration;
    this.bestSingle = bestSingle;
    this.sizeRule = sizeRule;
    this.fittedSizeRule = fittedSizeRule;
    this.selector = selector;
    this.virtualBest = virtualBest;
  }

  /** Returns how many instances were judged. */
  public int instances() {
    return instances;
  }

  /** Returns the name of the configuration that is cheapest on them, in hindsight. */
  public String bestConfiguration() {
    return bestConfiguration;
  }

  /** Returns the cost of that configuration. */
  public double bestSingle() {
    return bestSingle;
  }

  /**
   * Returns the cost of Moon's rule, CHB below 9,000 variables and else TBVSIDS2, if those two of
   * the default configurations ran.
   */
  public OptionalDouble sizeRule() {
    return sizeRule;
  }

  /**
   * Returns the cost of such a rule whose limit and two configurations are learned from the
   * selector's own training instances.
   */
  public double fittedSizeRule() {
    return fittedSizeRule;
  }

  /** Returns the cost of the selector's choices, without that of measuring the features. */
  public double selector() {
    return selector;
  }

  /** Returns the cost of the best choice for each instance. */
  public double virtualBest() {
    return virtualBest;
  }

  /**
   * Returns the share of the way from the best single configuration to the virtual best that a cost
   * goes. It is negative for a cost above the former, and NaN if the two are equal.
   */
  public double gapClosed(double cost) {
    return bestSingle > virtualBest ? (bestSingle - cost) / (bestSingle - virtualBest) : Double.NaN;
  }

  @Override
  public String toString() {
    return "best single " + bestSingle + ", selector " + selector + ", virtual best " + virtualBest;
  }
}
