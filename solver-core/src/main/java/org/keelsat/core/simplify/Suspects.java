package org.keelsat.core.simplify;

import org.keelsat.core.util.IntList;

/**
 * Classes of a small solver's literals that have been equal in every model so far. The first of a
 * class is its head, and stays the head of its part when the class splits.
 */
final class Suspects {
  private final SmallSolver solver;

  /** The classes one after another, and where each starts. None has fewer than two literals. */
  private IntList literals = new IntList();

  private final IntList starts = new IntList();
  private IntList earlier = new IntList();
  private final IntList earlierStarts = new IntList();
  private final IntList trueOnes = new IntList();

  Suspects(SmallSolver solver) {
    this.solver = solver;
  }

  /** Starts from one class: the literals of the first model, over this many variables. */
  void startFromModel(int variables) {
    literals.clear();
    starts.clear();
    starts.add(0);
    for (int literal = 0; literal < 2 * variables; literal += 2) {
      literals.add(solver.isTrue(literal) ? literal : literal ^ 1);
    }
    splitByModel();
  }

  boolean isEmpty() {
    return starts.isEmpty();
  }

  /** These two return a pair of the last class, which is that of a constant while it has one. */
  int head() {
    return literals.get(starts.get(starts.size() - 1));
  }

  int last() {
    return literals.get(literals.size() - 1);
  }

  void dropLast() {
    literals.pop();
    dropIfAlone();
  }

  /**
   * Splits each class, and drops the variables that can change alone, since they equal no other.
   */
  void splitByModel() {
    IntList source = literals;
    literals = earlier;
    earlier = source;
    earlierStarts.clear();
    earlierStarts.addAll(starts.array(), 0, starts.size());
    earlierStarts.add(source.size());
    literals.clear();
    starts.clear();
    for (int i = 0; i + 1 < earlierStarts.size(); i++) {
      split(earlierStarts.get(i), earlierStarts.get(i + 1));
    }
  }

  private void split(int from, int to) {
    trueOnes.clear();
    starts.add(literals.size());
    for (int at = from; at < to; at++) {
      int literal = earlier.get(at);
      if (!solver.flip(literal >> 1)) {
        (solver.isTrue(literal) ? trueOnes : literals).add(literal);
      }
    }
    dropIfAlone();
    starts.add(literals.size());
    literals.addAll(trueOnes.array(), 0, trueOnes.size());
    dropIfAlone();
  }

  private void dropIfAlone() {
    if (literals.size() - starts.get(starts.size() - 1) < 2) {
      literals.resize(starts.pop());
    }
  }
}
