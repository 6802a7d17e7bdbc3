package org.keelsat.lab.cube;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntComparator;
import it.unimi.dsi.fastutil.ints.IntHeapPriorityQueue;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the variable to split on, after Heule's march: it tries both values of the most promising
 * variables, and takes the one whose two values shrink the formula most, by their product.
 */
final class LookAhead {
  private static final int CANDIDATES = 100;
  private static final double WEIGHT_OF_IMPLIED = 0.1;

  /** Probing at one node stops after this many clause visits for each literal of the formula. */
  private static final int EFFORT = 20;

  /**
   * A way to split.
   *
   * @param literal the value that shrinks the formula less, and so is likelier to leave a model
   * @param forced the opposites of the literals that failed on the way
   */
  record Choice(int literal, IntList forced) {}

  private final Assignment assignment;

  LookAhead(Assignment assignment) {
    this.assignment = assignment;
  }

  /**
   * Returns null if the assignment satisfies every clause or cannot be extended. Either way, the
   * forced literals stay assigned.
   */
  @Nullable Choice choose() throws InterruptedException {
    IntList forced = new IntArrayList();
    long limit = assignment.visits() + (long) EFFORT * assignment.formulaSize();
    while (true) {
      int[] candidates = candidates();
      int best = -1;
      double bestScore = -1;
      for (int variable : candidates) {
        Assignment.poll();
        if (best >= 0 && assignment.visits() > limit) {
          break;
        } else if (!assignment.isFree(variable)) {
          continue;
        }
        double positive = probe(2 * variable);
        double negative = positive < 0 ? 0 : probe(2 * variable + 1);
        int milder = 2 * variable + (positive < negative ? 0 : 1);
        if (positive < 0 || negative < 0) {
          forced.add(milder ^ 1);
          if (!assignment.assume(milder ^ 1)) {
            return null;
          }
        } else if (positive * negative > bestScore) {
          bestScore = positive * negative;
          best = milder;
        }
      }
      if (candidates.length == 0) {
        return null;
      } else if (best >= 0 && assignment.isFree(best >> 1)) {
        return new Choice(best, forced);
      }
    }
  }

  /** Returns how much a literal shrinks the formula, or -1 if it fails. */
  private double probe(int literal) {
    int mark = assignment.size();
    boolean consistent = assignment.assume(literal);
    double gain = assignment.shrunk() + WEIGHT_OF_IMPLIED * (assignment.size() - mark);
    assignment.undo(mark);
    return consistent ? gain : -1;
  }

  /** Returns the variables with most weight in both signs, the heaviest first. */
  private int[] candidates() throws InterruptedException {
    double[] weights = assignment.weighLiterals();
    double[] ranks = new double[assignment.variables()];
    Arrays.setAll(ranks, variable -> rank(weights[2 * variable], weights[2 * variable + 1]));
    IntComparator byRank = (a, b) -> Double.compare(ranks[a], ranks[b]);
    IntHeapPriorityQueue heaviest = new IntHeapPriorityQueue(byRank);
    for (int variable = 0; variable < ranks.length; variable++) {
      if (heaviest.size() == CANDIDATES && ranks[variable] > ranks[heaviest.firstInt()]) {
        heaviest.dequeueInt();
      }
      if (heaviest.size() < CANDIDATES && ranks[variable] > 0) {
        heaviest.enqueue(variable);
      }
    }
    int[] candidates = new int[heaviest.size()];
    for (int i = candidates.length - 1; i >= 0; i--) {
      candidates[i] = heaviest.dequeueInt();
    }
    return candidates;
  }

  /** The sum only ranks the variables that have one sign. */
  private static double rank(double positive, double negative) {
    return positive * negative + 1e-12 * (positive + negative);
  }
}
