package org.keelsat.local.linear;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * Chooses the unknown that enters the basis. It passes over those that can simply go to their other
 * bound (Fourer 1994), and of those that are nearly tied takes the largest pivot (Harris 1973).
 */
final class RatioTest {
  static final int NONE = -1;

  private static final double LEAST_PIVOT = 1e-7;
  private static final double TIE = 1e-10;

  /** The unknowns that the last choice has passed over. */
  final IntArrayList passed = new IntArrayList();

  private final Vertex vertex;
  private final Meter meter;
  private final int[] candidates;

  RatioTest(Vertex vertex, Meter meter) {
    this.vertex = vertex;
    this.meter = meter;
    candidates = new int[vertex.values.length];
  }

  /** Takes how a basic unknown moves with the others, and how far it must move, with the sign. */
  int choose(double[] rates, double distance) {
    passed.clear();
    int count = 0;
    for (int unknown = 0; unknown < rates.length; unknown++) {
      if (Math.abs(rates[unknown]) > LEAST_PIVOT
          && rates[unknown] * distance * vertex.room(unknown) > 0) {
        candidates[count++] = unknown;
      }
    }
    meter.count(2L * rates.length);
    double left = Math.abs(distance);
    while (count > 0) {
      meter.count(6L * count);
      double reach = Double.POSITIVE_INFINITY;
      for (int i = 0; i < count; i++) {
        reach = Math.min(reach, (price(candidates[i]) + TIE) / Math.abs(rates[candidates[i]]));
      }
      int best = NONE;
      int passedBefore = passed.size();
      int kept = 0;
      for (int i = 0; i < count; i++) {
        int unknown = candidates[i];
        double rate = Math.abs(rates[unknown]);
        if (price(unknown) / rate > reach) {
          candidates[kept++] = unknown;
        } else {
          passed.add(unknown);
          left -= rate * Math.abs(vertex.room(unknown));
          best = best == NONE || rate > Math.abs(rates[best]) ? unknown : best;
        }
      }
      if (left <= Vertex.TOLERANCE) {
        passed.size(passedBefore);
        return best;
      }
      count = kept;
    }
    return NONE;
  }

  private double price(int unknown) {
    return Math.max(0, vertex.reducedCosts[unknown] * Math.signum(vertex.room(unknown)));
  }
}
