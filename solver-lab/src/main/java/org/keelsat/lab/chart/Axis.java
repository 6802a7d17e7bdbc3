package org.keelsat.lab.chart;

import java.util.ArrayList;
import java.util.List;

/** A range of values with round ticks. Values beyond it are drawn at its ends. */
public final class Axis {
  private static final int MOST_DECADES = 8;

  final String title;
  private final boolean logarithmic;
  private final double low;
  private final double high;
  private final List<Double> ticks;

  private Axis(String title, boolean logarithmic, double low, double high, List<Double> ticks) {
    assert low < high;
    this.title = title;
    this.logarithmic = logarithmic;
    this.low = low;
    this.high = high;
    this.ticks = ticks;
  }

  /** Returns an axis from a value to one that is not less, with about so many ticks. */
  public static Axis linear(String title, double low, double high, int tickCount) {
    double end = high > low ? high : low + 1;
    double least = (end - low) / tickCount;
    double power = Math.pow(10, Math.floor(Math.log10(least)));
    double step =
        power * (least <= power ? 1 : least <= 2 * power ? 2 : least <= 5 * power ? 5 : 10);
    List<Double> ticks = new ArrayList<>();
    for (long i = (long) Math.ceil(low / step); (double) i * step <= end; i++) {
      ticks.add((double) i * step);
    }
    return new Axis(title, false, low, end, ticks);
  }

  /** Returns an axis from the power of ten below a positive value to a little above another. */
  public static Axis logarithmic(String title, double least, double greatest) {
    int first = (int) Math.floor(Math.log10(least));
    double span = Math.max(1, Math.log10(greatest) - first);
    double end = first + 1.05 * span;
    List<Double> ticks = new ArrayList<>();
    for (int decade = first; decade <= end; decade += 1 + (int) span / MOST_DECADES) {
      for (int factor : span <= 2.5 ? List.of(1, 2, 5) : List.of(1)) {
        if (decade + Math.log10(factor) <= end) {
          ticks.add(factor * Math.pow(10, decade));
        }
      }
    }
    return new Axis(title, true, first, end, ticks);
  }

  /** Returns an axis without ticks. */
  public static Axis blank(String title) {
    return new Axis(title, false, 0, 1, List.of());
  }

  List<Double> ticks() {
    return ticks;
  }

  /** Returns how far along the axis a value is, from 0 to 1. */
  double share(double value) {
    double scaled = logarithmic ? Math.log10(Math.max(value, Double.MIN_VALUE)) : value;
    return Math.max(0, Math.min(1, (scaled - low) / (high - low)));
  }
}
