package org.keelsat.core.simplify;

import java.util.Map;
import org.keelsat.SolverConfig;
import org.keelsat.internal.Tunable;

/** The values of the engine's knobs. Tests scale the intervals, so that tiny formulas meet all. */
@SuppressWarnings("EnumOrdinal") // Some values are read for each conflict.
public final class Pace {
  public static final Pace NORMAL = new Pace(1);

  private final double scale;
  private final double[] values;

  /** Takes the factor on every interval. */
  public Pace(double scale) {
    this(scale, Map.of());
  }

  private Pace(double scale, Map<String, Double> tuning) {
    this.scale = scale;
    values = new double[Tunable.values().length];
    for (Tunable knob : Tunable.values()) {
      values[knob.ordinal()] = tuning.getOrDefault(knob.text(), knob.standard);
    }
  }

  public Pace tunedBy(SolverConfig config) {
    return config.tuning().isEmpty() ? this : new Pace(scale, config.tuning());
  }

  public double value(Tunable knob) {
    return values[knob.ordinal()];
  }

  public int bound(Tunable knob) {
    assert knob.whole;
    return (int) value(knob);
  }

  /** Scales an interval of conflicts or ticks, to at least one. */
  public long of(double interval) {
    return Math.max(1, (long) (interval * scale));
  }

  public long of(Tunable interval) {
    return of(value(interval));
  }

  /** Returns a knob's share of some ticks. */
  public long effort(Tunable knob, long ticks) {
    return (long) (value(knob) * (double) ticks);
  }

  /** A logarithm that starts at 1, for intervals that grow a little with each round. */
  public static double log(long round) {
    return StrictMath.log10(round + 9.0);
  }
}
