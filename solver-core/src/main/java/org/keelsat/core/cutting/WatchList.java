package org.keelsat.core.cutting;

import java.util.Arrays;

/** The constraints that watch one literal, each with the literal's index in it. */
final class WatchList {
  private static final Constraint[] NO_CONSTRAINTS = {};
  private static final int[] NO_INDICES = {};

  Constraint[] constraints = NO_CONSTRAINTS;
  int[] indices = NO_INDICES;
  int size;

  void add(Constraint constraint, int index) {
    if (size == indices.length) {
      constraints = Arrays.copyOf(constraints, 2 * size + 2);
      indices = Arrays.copyOf(indices, constraints.length);
    }
    constraints[size] = constraint;
    indices[size++] = index;
  }

  /** Fills a place with the last entry. */
  void removeAt(int at) {
    constraints[at] = constraints[--size];
    indices[at] = indices[size];
  }

  void dropDeleted() {
    for (int at = size - 1; at >= 0; at--) {
      if (constraints[at].deleted) {
        removeAt(at);
      }
    }
    constraints = Arrays.copyOf(constraints, size);
    indices = Arrays.copyOf(indices, size);
  }
}
