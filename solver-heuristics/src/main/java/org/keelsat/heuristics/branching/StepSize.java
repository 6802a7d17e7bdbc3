package org.keelsat.heuristics.branching;

/** The weight of the newest reward in CHB's and LRB's averages. It shrinks with each conflict. */
final class StepSize {
  static final double FIRST = 0.4;

  private static final double LAST = 0.06;
  private static final double DECREMENT = 1e-6;

  private double weight;

  StepSize(double first) {
    weight = first;
  }

  double blend(double average, double reward) {
    return (1 - weight) * average + weight * reward;
  }

  void shrink() {
    if (weight > LAST) {
      weight -= DECREMENT;
    }
  }
}
