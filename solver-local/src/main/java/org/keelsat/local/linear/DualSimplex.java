package org.keelsat.local.linear;

import java.util.Arrays;
import org.keelsat.local.problem.FastRandom;

/**
 * The dual simplex method with steepest edges (Forrest and Goldfarb 1992). Every unknown has two
 * bounds, so any basis is a valid start, whatever a branch has fixed or freed.
 */
final class DualSimplex {
  /** Equal costs make the method stall, so each gets this much more at most, relatively. */
  private static final double PERTURBATION = 1e-6;

  private static final int PIVOTS_BETWEEN_CHECKS = 200;
  private static final double LARGEST_DRIFT = 1e-6;
  private static final double LEAST_NORM = 1e-4;
  private static final double NEGLIGIBLE_COST = 1e-9;

  final Vertex vertex;

  /** By row, after a solve: the factors by which the rows as given add up to the bound. */
  final double[] multipliers;

  /** Whether those show that there is no point, whatever the costs. */
  boolean isRay;

  private final Program program;
  private final Box box;
  private final Meter meter;
  private final Basis basis;
  private final RatioTest ratioTest;
  private final int columns;

  /** The perturbed costs, in units of the mean one. */
  private final double[] costs;

  private final double unit;
  private final double[] rates;
  private final double[] changes;
  private final double[] products;
  private int uncheckedPivots;

  DualSimplex(Program program, Box box, Meter meter) {
    this.program = program;
    this.box = box;
    this.meter = meter;
    columns = program.columnCount();
    vertex = new Vertex(program, meter);
    basis = vertex.basis;
    ratioTest = new RatioTest(vertex, meter);
    multipliers = new double[program.rows.length];
    rates = new double[vertex.values.length];
    changes = new double[rates.length];
    products = new double[rates.length];
    unit = Arrays.stream(program.costs).filter(c -> c != 0).map(Math::abs).average().orElse(0);
    costs = new double[columns];
    FastRandom dice = new FastRandom(0);
    for (int column = 0; column < columns; column++) {
      double cost = unit == 0 ? 0 : (double) program.costs[column] / unit;
      double noise = (unit == 0 ? 1 : PERTURBATION) * (1 + dice.fraction()) / 2;
      costs[column] = cost + Math.copySign(noise * (1 + Math.abs(cost)) / 2, cost);
    }
    startOver();
  }

  /** Returns about the cost of the vertex, which no point within the box is below. */
  double cost() {
    return (double) program.constant + unit * vertex.cost;
  }

  boolean isOutOfRoom() {
    return basis.size() >= Basis.LARGEST;
  }

  /** Tells whether it has finished: at the optimum, past the cutoff, or with a ray. */
  boolean solve(double cutoff, int mostPivots) {
    fitToBox();
    for (int pivots = 0; pivots < mostPivots && !isOutOfRoom(); pivots++) {
      meter.settle();
      if (++uncheckedPivots > PIVOTS_BETWEEN_CHECKS) {
        recompute();
      }
      int leaving = steepest();
      if (leaving == RatioTest.NONE || cost() > cutoff) {
        return endAtVertex(true);
      }
      double distance = vertex.distance(leaving);
      expressBasic(leaving);
      int entering = ratioTest.choose(rates, distance);
      if (entering == RatioTest.NONE) {
        rates[leaving] = -1;
        takeMultipliers(rates, -Math.signum(distance));
        isRay = true;
        return true;
      }
      exchange(leaving, entering, vertex.values[leaving] + distance);
    }
    return endAtVertex(false);
  }

  private boolean endAtVertex(boolean finished) {
    takeMultipliers(vertex.reducedCosts, unit);
    isRay = false;
    return finished;
  }

  private void startOver() {
    basis.clear();
    Arrays.fill(vertex.norms, 1);
    recompute();
  }

  /** Computes the vertex from the basis anew, and gives up a basis that errors have worn out. */
  private void recompute() {
    uncheckedPivots = 0;
    Arrays.fill(vertex.reducedCosts, 0);
    System.arraycopy(costs, 0, vertex.reducedCosts, 0, columns);
    basis.express(vertex.reducedCosts);
    Arrays.fill(vertex.values, 0);
    vertex.cost = 0;
    if (!(fitToBox() <= LARGEST_DRIFT)) {
      startOver();
    }
  }

  /** Puts each unknown that is not basic at its cheaper bound, and returns the largest error. */
  private double fitToBox() {
    for (int column = 0; column < columns; column++) {
      vertex.lower[column] = box.lower[column];
      vertex.upper[column] = box.upper[column];
    }
    Arrays.fill(changes, 0);
    for (int unknown = 0; unknown < changes.length; unknown++) {
      if (!basis.isBasic(unknown)) {
        double reduced = vertex.reducedCosts[unknown];
        boolean rises =
            Math.abs(reduced) < NEGLIGIBLE_COST ? vertex.room(unknown) < 0 : reduced < 0;
        shift(unknown, (rises ? vertex.upper : vertex.lower)[unknown] - vertex.values[unknown]);
      }
    }
    meter.count(4L * changes.length);
    return move();
  }

  private void shift(int unknown, double change) {
    changes[unknown] = change;
    vertex.cost += change * vertex.reducedCosts[unknown];
  }

  /** Makes the listed changes, and returns by how much the basic columns miss the tight rows. */
  private double move() {
    System.arraycopy(changes, columns, products, columns, multipliers.length);
    basis.follow(changes);
    double error = 0;
    for (int place = 0; place < basis.size(); place++) {
      int unknown = columns + basis.tightRow(place);
      error = Math.max(error, Math.abs(changes[unknown]));
      changes[unknown] = products[unknown];
    }
    addMultiple(vertex.values, changes, 1);
    return error;
  }

  private int steepest() {
    int best = RatioTest.NONE;
    double bestSlope = 0;
    for (int unknown = 0; unknown < rates.length; unknown++) {
      double distance = vertex.distance(unknown);
      if (Math.abs(distance) > Vertex.TOLERANCE
          && distance * distance > bestSlope * vertex.norms[unknown]
          && basis.isBasic(unknown)) {
        best = unknown;
        bestSlope = distance * distance / vertex.norms[unknown];
      }
    }
    meter.count(2L * rates.length);
    return best;
  }

  private void expressBasic(int unknown) {
    Arrays.fill(rates, 0);
    if (unknown < columns) {
      rates[unknown] = 1;
    } else {
      basis.addRow(unknown - columns, 1, rates);
    }
    basis.express(rates);
  }

  private void exchange(int leaving, int entering, double bound) {
    if (!ratioTest.passed.isEmpty()) {
      Arrays.fill(changes, 0);
      ratioTest.passed.forEach(unknown -> shift(unknown, vertex.room(unknown)));
      move();
    }
    boolean costs = vertex.reducedCosts[entering] * vertex.room(entering) > 0;
    Arrays.fill(changes, 0);
    changes[entering] = 1;
    basis.follow(changes);
    double pivot = rates[entering];
    if (!(Math.abs(changes[leaving] / pivot - 1) <= LARGEST_DRIFT)) {
      startOver();
      return;
    }
    for (int place = 0; place < basis.size(); place++) {
      changes[columns + basis.tightRow(place)] = 0;
    }
    changes[entering] = 1;
    double step = (bound - vertex.values[leaving]) / pivot;
    addMultiple(vertex.values, changes, step);
    vertex.values[leaving] = bound;
    double price = costs ? vertex.reducedCosts[entering] / pivot : 0;
    vertex.cost += price * pivot * step;
    addMultiple(vertex.reducedCosts, rates, -price);
    vertex.reducedCosts[entering] = 0;
    vertex.reducedCosts[leaving] = price;
    updateNorms(leaving, entering, pivot);
    basis.pivot(leaving, entering, rates, changes);
  }

  private void updateNorms(int leaving, int entering, double pivot) {
    Arrays.fill(products, 0);
    double norm = leaving < columns ? 0 : 1;
    for (int place = 0; place < basis.size(); place++) {
      int unknown = columns + basis.tightRow(place);
      products[unknown] = rates[unknown];
      norm += rates[unknown] * rates[unknown];
    }
    basis.follow(products);
    double[] norms = vertex.norms;
    for (int unknown = 0; unknown < norms.length; unknown++) {
      if (changes[unknown] != 0) {
        double share = changes[unknown] / pivot;
        norms[unknown] =
            Math.max(LEAST_NORM, norms[unknown] + share * (share * norm - 2 * products[unknown]));
      }
    }
    norms[entering] = Math.max(LEAST_NORM, norm / (pivot * pivot));
    meter.count(2L * norms.length);
  }

  private void takeMultipliers(double[] byUnknown, double factor) {
    for (int row = 0; row < multipliers.length; row++) {
      multipliers[row] = factor * byUnknown[columns + row] * basis.scales[row];
    }
  }

  private void addMultiple(double[] target, double[] source, double factor) {
    for (int i = 0; i < target.length; i++) {
      target[i] += factor * source[i];
    }
    meter.count(target.length / 2);
  }
}
