package org.keelsat.core.lookahead;

import java.util.Arrays;
import org.keelsat.core.util.IntList;

/**
 * Propagates both values of up to 31 variables at once. Each probe is a <em>lane</em>: one bit of a
 * word for each literal, set where the literal is true. A sweep over the clauses serves all lanes
 * without a branch. The last lane has no probe, and holds what the node itself implies.
 */
final class Probes {
  static final int MAX_VARIABLES = 31;
  static final int NODE_LANE = 63;

  private final Residue residue;
  private final Lemmas lemmas;
  private final long[] truths;

  /** Lanes {@code 2i} and {@code 2i + 1} probe the two literals of variable {@code i} of these. */
  private final IntList variables = new IntList();

  private final float[] scores = new float[Long.SIZE];
  private long failed;
  private int sweeps;

  Probes(Residue residue, Lemmas lemmas, int variableCount) {
    this.residue = residue;
    this.lemmas = lemmas;
    truths = new long[2 * variableCount];
  }

  IntList variables() {
    return variables;
  }

  int literal(int lane) {
    return 2 * variables.get(lane >> 1) + (lane & 1);
  }

  int sweeps() {
    return sweeps;
  }

  /** Propagates, negating each probe that fails, to a fixpoint; false if the node itself fails. */
  boolean run() {
    Arrays.fill(truths, 0);
    for (int lane = 0; lane < 2 * variables.size(); lane++) {
      truths[literal(lane)] = 1L << lane;
    }
    long used = (1L << (2 * variables.size())) - 1;
    failed = 0;
    sweeps = 0;
    while (true) {
      sweeps++;
      long changed = sweepBinaries() | sweepTernaries();
      long failing = conflicts() & ~failed;
      if (failing < 0) {
        return false;
      }
      failed |= failing;
      for (long lanes = failing & used; lanes != 0; lanes &= lanes - 1) {
        negate(literal(Long.numberOfTrailingZeros(lanes)));
      }
      if (failing == 0 && (changed & ~failed) == 0) {
        return true;
      }
    }
  }

  /** Returns the lane of the variable to split on, on its less constraining side, or -1. */
  int bestLane(Weights weights) {
    Arrays.fill(scores, 0);
    for (int literal = 0; literal < truths.length; literal++) {
      long lanes = truths[literal] < 0 ? 0 : truths[literal] & ~failed;
      for (; lanes != 0; lanes &= lanes - 1) {
        scores[Long.numberOfTrailingZeros(lanes)] += weights.newBinaries(literal);
      }
    }
    int best = -1;
    float bestProduct = 0;
    for (int lane = 0; lane < 2 * variables.size(); lane += 2) {
      float product = (scores[lane] + 0.1f) * (scores[lane + 1] + 0.1f);
      if ((truths[literal(lane)] | truths[literal(lane + 1)]) >= 0 && product > bestProduct) {
        bestProduct = product;
        best = scores[lane] <= scores[lane + 1] ? lane : lane + 1;
      }
    }
    return best;
  }

  /** Appends the literals that are true in a lane, and then their number. */
  void appendTruths(int lane, IntList literals) {
    int start = literals.size();
    literals.resize(start + truths.length);
    int[] items = literals.array();
    int top = start;
    for (int literal = 0; literal < truths.length; literal++) {
      items[top] = literal;
      top += (int) (truths[literal] >>> lane) & 1;
    }
    literals.resize(top);
    literals.add(top - start);
  }

  private void negate(int literal) {
    if (truths[literal ^ 1] >= 0) {
      lemmas.fail(literal);
      truths[literal ^ 1] = -1;
    }
  }

  private long sweepBinaries() {
    long[] lanes = truths;
    int[] pairs = residue.binaries.array();
    long changed = 0;
    for (int at = residue.binaryStart, end = residue.binaries.size(); at != end; at += 2) {
      int a = pairs[at];
      int b = pairs[at + 1];
      long newA = lanes[b ^ 1] & ~lanes[a];
      long newB = lanes[a ^ 1] & ~lanes[b];
      lanes[a] |= newA;
      lanes[b] |= newB;
      changed |= newA | newB;
    }
    return changed;
  }

  private long sweepTernaries() {
    long[] lanes = truths;
    int[] triples = residue.ternaries.array();
    long changed = 0;
    for (int at = residue.ternaryStart, end = residue.ternaries.size(); at != end; at += 3) {
      int a = triples[at];
      int b = triples[at + 1];
      int c = triples[at + 2];
      long falseA = lanes[a ^ 1];
      long falseB = lanes[b ^ 1];
      long falseC = lanes[c ^ 1];
      long newA = falseB & falseC & ~lanes[a];
      long newB = falseA & falseC & ~lanes[b];
      long newC = falseA & falseB & ~lanes[c];
      lanes[a] |= newA;
      lanes[b] |= newB;
      lanes[c] |= newC;
      changed |= newA | newB | newC;
    }
    return changed;
  }

  private long conflicts() {
    long lanes = 0;
    for (int literal = 0; literal < truths.length; literal += 2) {
      lanes |= truths[literal] & truths[literal + 1];
    }
    return lanes;
  }
}
