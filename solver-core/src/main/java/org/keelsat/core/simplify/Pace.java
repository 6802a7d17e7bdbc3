package org.keelsat.core.simplify;

/**
 * Scales the engine's intervals, so that tests can make everything happen on tiny formulas.
 *
 * @param scale the factor on every interval
 */
public record Pace(double scale) {
  public static final Pace NORMAL = new Pace(1);

  /** Scales an interval of conflicts or ticks, to at least one. */
  public long of(double interval) {
    return Math.max(1, (long) (interval * scale));
  }

  /** A logarithm that starts at 1, for intervals that grow a little with each round. */
  public static double log(long round) {
    return StrictMath.log10(round + 9.0);
  }
}
