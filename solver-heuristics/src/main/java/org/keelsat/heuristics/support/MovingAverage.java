package org.keelsat.heuristics.support;

/** An exponential moving average, corrected for its start at zero (Kingma and Ba 2015). */
public final class MovingAverage {
  private final double weight;
  private double biased;
  private double bias = 1;

  /** The newest sample weighs one part in {@code window}. */
  public MovingAverage(int window) {
    weight = 1.0 / window;
  }

  public void add(double sample) {
    biased += weight * (sample - biased);
    // Cut off before it turns subnormal, which processors handle slowly.
    bias = bias < 1e-18 ? 0 : bias * (1 - weight);
  }

  public double value() {
    return bias == 1 ? 0 : biased / (1 - bias);
  }
}
