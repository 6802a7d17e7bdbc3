package org.keelsat.bench.loops.job;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Covers every valid pair of choices, by putting each into the first product that can take it. */
final class PairwiseSample extends FormulaJob {
  private static final int FEATURES = 500;

  /** A product under construction: its choices in order, and a set of them for look-up. */
  private record Product(IntList choices, BitSet chosen) {
    boolean has(int literal) {
      return chosen.get(FEATURES + literal);
    }

    void choose(int literal) {
      if (!has(literal)) {
        chosen.set(FEATURES + literal);
        choices.add(literal);
      }
    }
  }

  private final int[] choices;

  /** Takes as many features as have about that many pairs of choices. */
  PairwiseSample(int pairs, Random random) {
    super(FEATURES);
    formula.addAll(FeatureModel.clauses(FEATURES, random));
    choices =
        Arrays.stream(Clauses.shuffled(FEATURES, random))
            .limit(Math.round(Math.sqrt(pairs / 2.0)))
            .flatMap(feature -> IntStream.of(feature, -feature))
            .toArray();
  }

  @Override
  public long run(Subject solver) {
    List<Product> sample = new ArrayList<>();
    for (int i = 0; i < choices.length; i++) {
      for (int j = 0; j < i - i % 2; j++) {
        int a = choices[i];
        int b = choices[j];
        if (!isCovered(a, b, sample) && solver.solve(a, b)) {
          Product product = productFor(a, b, sample, solver);
          product.choose(a);
          product.choose(b);
        }
      }
    }
    Digest answers = new Digest();
    sample.forEach(product -> answers.add(product.choices().hashCode()));
    return answers.value();
  }

  private static boolean isCovered(int a, int b, List<Product> sample) {
    for (Product product : sample) {
      if (product.has(a) && product.has(b)) {
        return true;
      }
    }
    return false;
  }

  private static Product productFor(int a, int b, List<Product> sample, Subject solver) {
    for (Product product : sample) {
      if (!product.has(-a)
          && !product.has(-b)
          && solver.solve(Clauses.with(Clauses.with(product.choices().toIntArray(), a), b))) {
        return product;
      }
    }
    Product product = new Product(new IntArrayList(), new BitSet());
    sample.add(product);
    return product;
  }
}
