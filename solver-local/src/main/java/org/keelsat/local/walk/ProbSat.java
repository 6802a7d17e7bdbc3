package org.keelsat.local.walk;

import org.keelsat.local.problem.FlatInstance;
import org.keelsat.local.problem.MaxSatJob;

/**
 * probSAT (Balint and Schöning, 2012). In a random false clause it draws a variable with odds that
 * fall with its break count: as a power on 3-SAT, and exponentially on longer clauses.
 */
public final class ProbSat extends Walk {
  private static final double POWER = 2.06;
  private static final double OFFSET = 0.9;

  /** For clauses of 4, 5, 6, and 7 or more literals on average. */
  private static final double[] BASES = {2.85, 3.7, 5.1, 5.4};

  private static final int MOST_BREAKS = 128;

  private final Breaks state;
  private final int[] literals;
  private final int[] starts;

  /** By break count. Its length is a power of two. */
  private final double[] odds;

  /** Starts from a random assignment. */
  public ProbSat(MaxSatJob job) {
    state = new Breaks(job);
    FlatInstance problem = job.problem();
    literals = problem.literals;
    starts = problem.starts;
    int length = Math.round((float) problem.literalCount() / Math.max(1, problem.clauseCount));
    odds = new double[MOST_BREAKS * state.penalties.unit];
    for (int i = 0; i < odds.length; i++) {
      double breaks = (double) i / state.penalties.unit;
      odds[i] =
          length <= 3
              ? oddsOnThreeSat(breaks)
              : StrictMath.pow(BASES[Math.min(length - 4, BASES.length - 1)], -breaks);
    }
  }

  static double oddsOnThreeSat(double breaks) {
    return StrictMath.pow(OFFSET + breaks, -POWER);
  }

  @Override
  State state() {
    return state;
  }

  @Override
  void step() {
    int clause = state.pickFalseClause();
    int start = starts[clause];
    int end = starts[clause + 1];
    state.ticks += end - start;
    state.flip(literals[end - start == 3 ? drawOfThree(start) : draw(start, end)] >> 1);
  }

  /** Draws without a branch: the sign bits tell how many of the first two the draw has passed. */
  private int drawOfThree(int start) {
    double first = oddsAt(start);
    double firstTwo = first + oddsAt(start + 1);
    double drawn = state.dice.fraction() * (firstTwo + oddsAt(start + 2));
    return start + signBit(first - drawn) + signBit(firstTwo - drawn);
  }

  private int draw(int start, int end) {
    double total = 0;
    for (int i = start; i < end; i++) {
      total += oddsAt(i);
    }
    double drawn = state.dice.fraction() * total;
    int place = start;
    while (place < end - 1 && (drawn -= oddsAt(place)) >= 0) {
      place++;
    }
    return place;
  }

  private double oddsAt(int place) {
    // The mask keeps a count that has overflowed within the table.
    int last = odds.length - 1;
    return odds[Math.min(state.breaks[literals[place] >> 1], last) & last];
  }

  private static int signBit(double value) {
    return (int) (Double.doubleToRawLongBits(value) >>> 63);
  }
}
