package org.keelsat.heuristics.evolved;

import java.util.ArrayList;
import java.util.List;

/**
 * The leaves that change with each conflict. Each is handed out as an array of one element, which
 * the clock keeps up to date.
 */
@SuppressWarnings("ArrayRecordComponent") // The arrays are shared cells, and never compared.
final class Clock {
  private record Increment(double growth, double[] value) {}

  private record Halving(int period, double[] factor) {}

  private final double[] conflicts = {0};
  private final List<Increment> increments = new ArrayList<>();
  private final List<Halving> halvings = new ArrayList<>();
  private double largestIncrement;

  double[] conflicts() {
    return conflicts;
  }

  double[] increment(double growth) {
    double[] value = {1};
    increments.add(new Increment(growth, value));
    return value;
  }

  /** Returns a factor that is a half when the period divides the conflicts, and else 1. */
  double[] halving(int period) {
    double[] factor = {1};
    halvings.add(new Halving(period, factor));
    return factor;
  }

  /** Moves on to the next conflict. */
  void tick() {
    long count = (long) ++conflicts[0];
    largestIncrement = 0;
    for (int i = 0; i < increments.size(); i++) {
      Increment increment = increments.get(i);
      increment.value[0] *= increment.growth;
      largestIncrement = Math.max(largestIncrement, increment.value[0]);
    }
    for (int i = 0; i < halvings.size(); i++) {
      halvings.get(i).factor[0] = count % halvings.get(i).period == 0 ? 0.5 : 1;
    }
  }

  boolean hasIncrementAbove(double limit) {
    return largestIncrement > limit;
  }

  void scaleIncrements(double factor) {
    increments.forEach(increment -> increment.value[0] *= factor);
    largestIncrement *= factor;
  }
}
