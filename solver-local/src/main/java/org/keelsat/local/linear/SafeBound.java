package org.keelsat.local.linear;

import java.util.Arrays;

/**
 * A lower bound on the cost within a box that holds for any multipliers of the rows, however poor,
 * and in spite of rounding (Neumaier and Shcherbina 2004).
 */
final class SafeBound {
  /** Twice the relative error of one operation. */
  private static final double ERROR = 0x1p-52;

  /** Covers the conversions, the products, and a comparison after one more addition. */
  private static final int FURTHER_OPERATIONS = 8;

  private final Program program;
  private final Box box;
  private final Meter meter;

  /** By column: what is left of its cost once the rows' multiples are taken off. */
  private final double[] rests;

  private double bound;

  SafeBound(Program program, Box box, Meter meter) {
    this.program = program;
    this.box = box;
    this.meter = meter;
    rests = new double[program.columnCount()];
  }

  /** Tells whether the rows' multiples add up to something that no point of the box satisfies. */
  boolean refutes(double[] multipliers) {
    Arrays.fill(rests, 0);
    return add(multipliers, 0) > 0;
  }

  /** Returns the bound, which is NaN or minus infinity if the numbers have overflowed. */
  double of(double[] multipliers) {
    Arrays.setAll(rests, column -> (double) program.costs[column]);
    bound = add(multipliers, program.constant);
    return bound;
  }

  double last() {
    return bound;
  }

  /** Fixes each column whose dearer value would lift the last bound above a cutoff. */
  void fixDearColumns(long cutoff) {
    for (int column = 0; column < rests.length; column++) {
      if (box.isFree(column) && bound + Math.abs(rests[column]) > (double) cutoff) {
        box.fix(column, rests[column] > 0 ? 0 : 1);
      }
    }
  }

  /** The error of a sum is at most its operations times the size of all that went into it. */
  private double add(double[] multipliers, long constant) {
    double sum = (double) constant;
    double mass = Math.abs(sum);
    for (double cost : rests) {
      mass += Math.abs(cost);
    }
    long operations = FURTHER_OPERATIONS + (long) rests.length;
    for (int index = 0; index < multipliers.length; index++) {
      double factor = multipliers[index];
      if (factor != 0) {
        Program.Row row = program.rows[index];
        double side = factor * (double) (factor > 0 ? row.least() : row.most());
        sum += side;
        mass += Math.abs(side) + takeOff(row, factor);
        operations += 2;
      }
    }
    for (int column = 0; column < rests.length; column++) {
      sum += rests[column] * (rests[column] > 0 ? box.lower : box.upper)[column];
    }
    meter.count(4L * rests.length + multipliers.length);
    return sum - (double) operations * (ERROR * mass + Double.MIN_NORMAL);
  }

  private double takeOff(Program.Row row, double factor) {
    double mass = 0;
    for (int i = 0; i < row.columns().length; i++) {
      double term = factor * (double) row.weights()[i];
      rests[row.columns()[i]] -= term;
      mass += Math.abs(term);
    }
    meter.count(2L * row.columns().length);
    return mass;
  }
}
