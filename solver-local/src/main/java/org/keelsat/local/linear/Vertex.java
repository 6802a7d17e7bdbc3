package org.keelsat.local.linear;

/** Where the dual simplex method stands. The arrays are by unknown. */
final class Vertex {
  /** An unknown may miss its bounds by this much. */
  static final double TOLERANCE = 1e-7;

  final Basis basis;
  final double[] lower;
  final double[] upper;
  final double[] values;
  final double[] reducedCosts;

  /** Of a basic one: the squared length of its row of the whole inverse. */
  final double[] norms;

  double cost;

  Vertex(Program program, Meter meter) {
    basis = new Basis(program, meter);
    int count = program.columnCount() + program.rows.length;
    lower = new double[count];
    upper = new double[count];
    values = new double[count];
    reducedCosts = new double[count];
    norms = new double[count];
    for (int row = 0; row < program.rows.length; row++) {
      lower[program.columnCount() + row] = basis.scales[row] * (double) program.rows[row].least();
      upper[program.columnCount() + row] = basis.scales[row] * (double) program.rows[row].most();
    }
  }

  /** Returns the way, with its sign, from the bound where an unknown rests to its other one. */
  double room(int unknown) {
    return lower[unknown] + upper[unknown] - 2 * values[unknown];
  }

  /** Returns the way, with its sign, that a basic unknown must go to come within its bounds. */
  double distance(int unknown) {
    double value = values[unknown];
    return value < lower[unknown]
        ? lower[unknown] - value
        : value > upper[unknown] ? upper[unknown] - value : 0;
  }

  /** Takes over all but the bounds. */
  void copyFrom(Vertex other) {
    basis.copyFrom(other.basis);
    System.arraycopy(other.values, 0, values, 0, values.length);
    System.arraycopy(other.reducedCosts, 0, reducedCosts, 0, values.length);
    System.arraycopy(other.norms, 0, norms, 0, values.length);
    cost = other.cost;
  }
}
