package org.keelsat.core.cutting;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.keelsat.core.util.IntList;

/** The values of the cutting-planes search, in the order in which they were given. */
final class Trail {
  /** By literal: 1 for true, -1 for false, 0 for free. */
  byte[] values = {};

  /** By variable, while it has a value. */
  int[] levels = {};

  int[] positions = {};
  @Nullable Constraint[] reasons = {};

  final IntList literals = new IntList();
  final IntList levelStarts = new IntList();

  void grow(int variables) {
    values = Arrays.copyOf(values, 2 * variables);
    levels = Arrays.copyOf(levels, variables);
    positions = Arrays.copyOf(positions, variables);
    reasons = Arrays.copyOf(reasons, variables);
  }

  int level() {
    return levelStarts.size();
  }

  boolean isFalse(int literal) {
    return values[literal] < 0;
  }

  /**
   * Returns the level at which a literal's variable got its value, which is the highest for none.
   */
  int levelOf(int literal) {
    return values[literal] == 0 ? Integer.MAX_VALUE : levels[literal >> 1];
  }

  int last() {
    return literals.get(literals.size() - 1);
  }

  void openLevel() {
    levelStarts.add(literals.size());
  }

  void assign(int literal, @Nullable Constraint reason) {
    assert values[literal] == 0;
    values[literal] = 1;
    values[literal ^ 1] = -1;
    levels[literal >> 1] = level();
    positions[literal >> 1] = literals.size();
    reasons[literal >> 1] = reason;
    literals.add(literal);
  }

  int pop() {
    int literal = literals.pop();
    values[literal] = 0;
    values[literal ^ 1] = 0;
    return literal;
  }
}
