package org.keelsat.heuristics.evolved;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Evaluates a formula for many variables or clauses at once. Each operator is one plain loop, so
 * the cost of interpreting is paid for each conflict and not for each variable. What is the same
 * for all of them is computed once, and so is a subtree that occurs twice.
 */
@SuppressWarnings("ArrayRecordComponent") // The arrays are shared cells, and never compared.
final class BatchEvaluator {
  /** A larger conflict takes several batches, which keeps the columns in the cache. */
  static final int CAPACITY = 128;

  final double[] scores = new double[CAPACITY];
  final double[] lbds = new double[CAPACITY];
  final double[] sizes = new double[CAPACITY];

  /** A value is an array: of one element if it is the same for the whole batch, else a column. */
  private record Step(Symbol operator, double[] left, double[] right, double[] result) {}

  private final Clock clock;
  private final Step[] steps;
  private final double[] result;

  BatchEvaluator(Expression formula, Clock clock) {
    this.clock = clock;
    List<Step> plan = new ArrayList<>();
    result = value(formula, plan, new HashMap<>());
    steps = plan.toArray(Step[]::new);
  }

  /** Computes the new scores from the first elements of the columns, and the clock. */
  void evaluate(int count) {
    for (Step step : steps) {
      if (step.result.length == 1) {
        step.result[0] = apply(step.operator, step.left[0], step.right[0]);
      } else {
        applyAll(
            step.operator,
            spread(step.left, step, count),
            spread(step.right, step, count),
            step.result,
            count);
      }
    }
  }

  /** Returns a new score. NaN becomes 0, and a magnitude above the largest becomes the largest. */
  double result(int index, double largest) {
    double score = result[result.length == 1 ? 0 : index];
    if (Math.abs(score) <= largest) {
      return score;
    }
    return Double.isNaN(score) ? 0 : Math.copySign(largest, score);
  }

  private double[] value(Expression node, List<Step> plan, Map<String, double[]> known) {
    double[] value = known.get(node.toString());
    if (value == null) {
      value =
          switch (node.symbol()) {
            case PLUS, MINUS, TIMES, OVER ->
                step(
                    node.symbol(),
                    value(node.left(), plan, known),
                    value(node.right(), plan, known),
                    plan);
            case CONSTANT -> new double[] {node.number()};
            case DECAY -> new double[] {Symbol.MINISAT_DECAY};
            case CONFLICTS -> clock.conflicts();
            case INCREMENT -> clock.increment(1 / Symbol.MINISAT_DECAY);
            case POWER -> clock.increment(node.number());
            case HALVED -> step(Symbol.TIMES, scores, clock.halving((int) node.number()), plan);
            case SCORE -> scores;
            case LBD -> lbds;
            case INVERSE_LBD -> step(Symbol.OVER, new double[] {1}, lbds, plan);
            case SIZE -> sizes;
          };
      known.put(node.toString(), value);
    }
    return value;
  }

  private static double[] step(Symbol operator, double[] left, double[] right, List<Step> plan) {
    double[] result = new double[Math.max(left.length, right.length)];
    plan.add(new Step(operator, left, right, result));
    return result;
  }

  /** At most one operand of a column is no column, so it can borrow the result's room. */
  private static double[] spread(double[] operand, Step step, int count) {
    if (operand.length > 1) {
      return operand;
    }
    Arrays.fill(step.result, 0, count, operand[0]);
    return step.result;
  }

  private static double apply(Symbol operator, double left, double right) {
    return switch (operator) {
      case PLUS -> left + right;
      case MINUS -> left - right;
      case TIMES -> left * right;
      default -> left / right;
    };
  }

  private static void applyAll(
      Symbol operator, double[] left, double[] right, double[] result, int count) {
    switch (operator) {
      case PLUS -> {
        for (int i = 0; i < count; i++) {
          result[i] = left[i] + right[i];
        }
      }
      case MINUS -> {
        for (int i = 0; i < count; i++) {
          result[i] = left[i] - right[i];
        }
      }
      case TIMES -> {
        for (int i = 0; i < count; i++) {
          result[i] = left[i] * right[i];
        }
      }
      default -> {
        for (int i = 0; i < count; i++) {
          result[i] = left[i] / right[i];
        }
      }
    }
  }
}
