package org.keelsat.bench.loops.job;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Generates the clauses of a product line: a tree of features, and rules across it. */
final class FeatureModel {
  private static final int MOST_CHILDREN = 6;
  private static final int FEATURES_PER_RULE = 5;

  private final Random random;
  private final List<int[]> clauses = new ArrayList<>();

  /** One valid product, which the rules spare. */
  private final BitSet product = new BitSet();

  private FeatureModel(Random random) {
    this.random = random;
  }

  /**
   * Returns satisfiable clauses over the features 1 to {@code features}, of which 1 is the root.
   */
  static List<int[]> clauses(int features, Random random) {
    FeatureModel model = new FeatureModel(random);
    model.addTree(features);
    model.addRules(features);
    return model.clauses;
  }

  private void addTree(int features) {
    clauses.add(new int[] {1});
    product.set(1);
    int next = 2;
    for (int parent = 1; next <= features; parent++) {
      int end = Math.min(features + 1, next + 2 + random.nextInt(MOST_CHILDREN - 1));
      addGroup(parent, IntStream.range(next, end).toArray());
      next = end;
    }
  }

  /** Half of the groups have mandatory and optional children; the others need one, or just one. */
  private void addGroup(int parent, int[] children) {
    boolean needsOne = random.nextBoolean();
    for (int child : children) {
      clauses.add(new int[] {-child, parent});
      if (!needsOne && random.nextInt(3) == 0) {
        clauses.add(new int[] {-parent, child});
        product.set(child, product.get(parent));
      }
    }
    if (needsOne) {
      clauses.add(Clauses.with(children, -parent));
      product.set(children[random.nextInt(children.length)], product.get(parent));
      if (random.nextBoolean()) {
        clauses.addAll(Clauses.atMostOne(children));
      }
    }
  }

  /** A rule says that a feature of the lower half requires or excludes another. */
  private void addRules(int features) {
    for (int i = 0; i < features / FEATURES_PER_RULE; i++) {
      int feature = features - random.nextInt(features / 2);
      int other = Clauses.signed(1 + random.nextInt(feature - 1), random);
      if (!product.get(feature) || product.get(Math.abs(other)) == (other > 0)) {
        clauses.add(new int[] {-feature, other});
      }
    }
  }
}
