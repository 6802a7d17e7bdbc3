package org.keelsat.count.search;

import it.unimi.dsi.fastutil.doubles.DoubleComparators;
import it.unimi.dsi.fastutil.doubles.DoubleHeapIndirectPriorityQueue;
import java.util.Arrays;

/** How much each variable has had to do with recent conflicts, and a queue of the most active. */
public final class Activity {
  private static final double DECAY = 0.95;
  private static final double LARGEST = 1e100;

  private final double[] scores;
  private final DoubleHeapIndirectPriorityQueue queue;
  private double increment = 1;

  public Activity(int variables) {
    scores = new double[variables];
    queue = new DoubleHeapIndirectPriorityQueue(scores, DoubleComparators.OPPOSITE_COMPARATOR);
  }

  /** Returns a variable's conflicts, of which each counts less than the one after it. */
  public double of(int variable) {
    return scores[variable] / increment;
  }

  void bump(int variable) {
    scores[variable] += increment;
    if (queue.contains(variable)) {
      queue.changed(variable);
    }
  }

  void decay() {
    increment /= DECAY;
    if (increment > LARGEST) {
      Arrays.setAll(scores, this::of);
      increment = 1;
    }
  }

  void offer(int variable) {
    if (!queue.contains(variable)) {
      queue.enqueue(variable);
    }
  }

  /** Takes the most active variable from the queue, or returns 0 if it is empty. */
  int poll() {
    return queue.isEmpty() ? 0 : queue.dequeue();
  }
}
