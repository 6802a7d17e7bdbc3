package org.keelsat.core.lookahead;

import java.util.Arrays;

/**
 * Estimates how much making a literal true constrains a node, from the weights of the literals that
 * it pushes towards true (Mijnders, de Wilde and Heule 2010; Knuth's Algorithm X, TAOCP 7.2.2.2).
 */
final class Weights {
  private static final double BINARY_FACTOR = 5;
  private static final double MAX_WEIGHT = 20;
  private static final int PASSES = 3;

  /** The least weight, for a literal of the node; the others have none. */
  private static final float FLOOR = 0.1f;

  private final Residue residue;

  /** By literal; between passes, relative to the mean. */
  private final float[] weights;

  private final float[] fromBinaries;
  private final float[] fromTernaries;

  Weights(Residue residue, int variables) {
    this.residue = residue;
    weights = new float[2 * variables];
    fromBinaries = new float[weights.length];
    fromTernaries = new float[weights.length];
  }

  /** Returns how well a variable would split the node, or 0 if it is in none of its clauses. */
  float rank(int variable) {
    return occurs(variable) ? weights[2 * variable] * weights[2 * variable + 1] : 0;
  }

  /** Returns the weight of the binary clauses that making a literal true would create. */
  float newBinaries(int literal) {
    return fromTernaries[literal];
  }

  void update() {
    Arrays.fill(weights, 1);
    for (int pass = 0; pass < PASSES; pass++) {
      sumBinaries();
      sumTernaries();
      combine();
    }
    sumTernaries();
  }

  private boolean occurs(int variable) {
    int literal = 2 * variable;
    return fromBinaries[literal]
            + fromBinaries[literal + 1]
            + fromTernaries[literal]
            + fromTernaries[literal + 1]
        > 0;
  }

  private void sumBinaries() {
    Arrays.fill(fromBinaries, 0);
    int[] pairs = residue.binaries.array();
    for (int at = residue.binaryStart, end = residue.binaries.size(); at != end; at += 2) {
      fromBinaries[pairs[at] ^ 1] += weights[pairs[at + 1]];
      fromBinaries[pairs[at + 1] ^ 1] += weights[pairs[at]];
    }
  }

  private void sumTernaries() {
    Arrays.fill(fromTernaries, 0);
    int[] triples = residue.ternaries.array();
    for (int at = residue.ternaryStart, end = residue.ternaries.size(); at != end; at += 3) {
      float a = weights[triples[at]];
      float b = weights[triples[at + 1]];
      float c = weights[triples[at + 2]];
      fromTernaries[triples[at] ^ 1] += b * c;
      fromTernaries[triples[at + 1] ^ 1] += a * c;
      fromTernaries[triples[at + 2] ^ 1] += a * b;
    }
  }

  private void combine() {
    float sum = 0;
    for (int literal = 0; literal < weights.length; literal++) {
      weights[literal] =
          FLOOR + (float) BINARY_FACTOR * fromBinaries[literal] + fromTernaries[literal];
      sum += weights[literal];
    }
    float scale = (weights.length - 2 * residue.trail().size()) / sum;
    for (int literal = 0; literal < weights.length; literal++) {
      float weight = weights[literal] * scale;
      weights[literal] = weight < MAX_WEIGHT ? weight : (float) MAX_WEIGHT;
    }
  }
}
