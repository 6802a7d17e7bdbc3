package org.keelsat.core.cutting;

import java.util.Arrays;
import org.keelsat.core.util.IntList;
import org.keelsat.core.util.IntSort;

/**
 * An inequality that is being derived, with the rules of cutting planes as its methods. Each rule
 * leaves one that follows from what it was given.
 */
final class Cut {
  long degree;

  /** The variables that may have a weight. */
  final IntList variables = new IntList();

  /** By literal. Of a variable's two, one at most is above 0. */
  private long[] weights = {};

  private boolean[] listed = {};

  void grow(int count) {
    weights = Arrays.copyOf(weights, 2 * count);
    listed = Arrays.copyOf(listed, count);
  }

  int size() {
    return variables.size();
  }

  int literal(int index) {
    int positive = 2 * variables.get(index);
    return weights[positive] > 0 ? positive : positive + 1;
  }

  long weight(int literal) {
    return weights[literal];
  }

  void clear() {
    while (!variables.isEmpty()) {
      int variable = variables.pop();
      weights[2 * variable] = 0;
      weights[2 * variable + 1] = 0;
      listed[variable] = false;
    }
    degree = 0;
  }

  /** Adds a term to the left side. A literal and its opposite add up to 1. */
  void addTerm(int literal, long weight) {
    long cancelled = Math.min(weight, weights[literal ^ 1]);
    weights[literal ^ 1] -= cancelled;
    weights[literal] += weight - cancelled;
    degree -= cancelled;
    if (!listed[literal >> 1]) {
      listed[literal >> 1] = true;
      variables.add(literal >> 1);
    }
  }

  /** Becomes a constraint as level 0 leaves it. */
  void load(Constraint constraint, Trail trail) {
    clear();
    degree = constraint.degree;
    for (int i = 0; i < constraint.literals.length; i++) {
      int literal = constraint.literals[i];
      if (trail.levelOf(literal) > 0) {
        addTerm(literal, constraint.weight(i));
      } else if (!trail.isFalse(literal)) {
        degree -= constraint.weight(i);
      }
    }
  }

  /** Adds a multiple of another. The caller keeps the products within a long. */
  void add(Cut other, long factor) {
    degree = Math.addExact(degree, Math.multiplyExact(other.degree, factor));
    for (int i = 0; i < other.size(); i++) {
      int literal = other.literal(i);
      addTerm(literal, other.weights[literal] * factor);
    }
  }

  /** Returns about the sum of the weights. */
  double total() {
    double total = 0;
    for (int i = 0; i < size(); i++) {
      total += (double) weights[literal(i)];
    }
    return total;
  }

  void multiply(long factor) {
    degree = Math.multiplyExact(degree, factor);
    for (int i = 0; i < size() && factor > 1; i++) {
      weights[literal(i)] *= factor;
    }
  }

  /** Takes some weight off a term, as if that much of it were true. */
  void weaken(int literal, long weight) {
    weights[literal] -= weight;
    degree -= weight;
  }

  /** Lowers each weight to the degree, and forgets the terms without any. */
  void saturate() {
    int kept = 0;
    for (int i = 0; i < size(); i++) {
      int literal = literal(i);
      weights[literal] = Math.max(0, Math.min(weights[literal], degree));
      if (weights[literal] > 0) {
        variables.set(kept++, literal >> 1);
      } else {
        listed[literal >> 1] = false;
      }
    }
    variables.resize(kept);
  }

  /**
   * Divides and rounds up. Terms that are not false first lose their remainders, except for one
   * literal's, so that a conflict stays one, and a reason still forces that literal.
   */
  void divide(long divisor, Trail trail, int spared) {
    for (int i = 0; i < size() && divisor > 1; i++) {
      int literal = literal(i);
      long quotient = weights[literal] / divisor;
      long remainder = weights[literal] - quotient * divisor;
      boolean roundsUp = trail.isFalse(literal) || literal == spared;
      degree -= roundsUp ? 0 : remainder;
      weights[literal] = quotient + (roundsUp ? Long.signum(remainder) : 0);
    }
    degree = -Math.floorDiv(-degree, divisor);
    saturate();
  }

  /** Returns the weight that is not false up to a level, less the degree. */
  long slackAt(int level, Trail trail) {
    long slack = -degree;
    for (int i = 0; i < size(); i++) {
      int literal = literal(i);
      slack += trail.isFalse(literal) && trail.levels[literal >> 1] <= level ? 0 : weights[literal];
    }
    return slack;
  }

  /** Returns the literals, the heaviest first. */
  int[] sortedLiterals() {
    int[] literals = new int[size()];
    Arrays.setAll(literals, this::literal);
    IntSort.sort(literals, (one, other) -> Long.compare(weights[other], weights[one]));
    return literals;
  }

  /** Returns a saturated one with a positive degree as a constraint, without a common divisor. */
  Constraint toConstraint() {
    int[] literals = sortedLiterals();
    long divisor = 0;
    for (int i = literals.length - 1; i >= 0 && divisor != 1; i--) {
      divisor = gcd(divisor, weights[literals[i]]);
    }
    long common = Math.max(1, divisor);
    boolean count = literals.length == 0 || weights[literals[0]] == common;
    long[] divided =
        count
            ? null
            : Arrays.stream(literals).mapToLong(literal -> weights[literal] / common).toArray();
    return new Constraint(literals, divided, -Math.floorDiv(-degree, common));
  }

  static long gcd(long one, long other) {
    return other == 0 ? one : gcd(other, one % other);
  }
}
