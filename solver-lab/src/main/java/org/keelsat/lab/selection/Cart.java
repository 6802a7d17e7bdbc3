package org.keelsat.lab.selection;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.keelsat.heuristics.forest.Features;
import org.keelsat.heuristics.forest.RegretTree;
import org.tribuo.ImmutableFeatureMap;
import org.tribuo.MutableDataset;
import org.tribuo.classification.Label;
import org.tribuo.classification.LabelFactory;
import org.tribuo.classification.dtree.CARTClassificationTrainer;
import org.tribuo.classification.dtree.impurity.GiniIndex;
import org.tribuo.common.tree.Node;
import org.tribuo.common.tree.SplitNode;
import org.tribuo.common.tree.TreeModel;
import org.tribuo.impl.ArrayExample;
import org.tribuo.provenance.SimpleDataSourceProvenance;

/**
 * Grows one tree with Tribuo. A case's class is its label, but a leaf keeps the costs. Weighting
 * cases by their costs would let a few lucky runs shape the tree.
 */
final class Cart {
  private static final int DEPTH = 8;
  private static final float FEWEST_TO_SPLIT = 2;
  private static final float FEATURES_PER_SPLIT = 0.5f;

  private Cart() {}

  /** The subset has a bit for each feature that may be used. */
  static RegretTree grow(List<Case> cases, int subset, long seed) {
    List<Case> telling = cases.stream().filter(Case::hasWorseChoice).toList();
    if (telling.isEmpty()) {
      return leaf(cases);
    }
    TreeModel<Label> model =
        new CARTClassificationTrainer(
                DEPTH, FEWEST_TO_SPLIT, 0, FEATURES_PER_SPLIT, new GiniIndex(), seed)
            .train(dataset(telling, subset));
    return convert(model.getRoot(), model.getFeatureIDMap(), cases);
  }

  private static MutableDataset<Label> dataset(List<Case> cases, int subset) {
    int[] used = IntStream.range(0, Features.ALL).filter(f -> ((subset >> f) & 1) != 0).toArray();
    String[] names = IntStream.of(used).mapToObj(Features.NAMES::get).toArray(String[]::new);
    LabelFactory labels = new LabelFactory();
    MutableDataset<Label> dataset =
        new MutableDataset<>(new SimpleDataSourceProvenance("runs", labels), labels);
    for (Case each : cases) {
      double[] values = IntStream.of(used).mapToDouble(f -> each.features[f]).toArray();
      dataset.add(new ArrayExample<>(new Label(each.label), names, values));
    }
    return dataset;
  }

  private static RegretTree convert(Node<Label> node, ImmutableFeatureMap names, List<Case> cases) {
    if (!(node instanceof SplitNode<Label> split)) {
      return leaf(cases);
    }
    int feature = Features.NAMES.indexOf(names.get(split.getFeatureID()).getName());
    double threshold = split.splitValue();
    List<Case> low = new ArrayList<>();
    List<Case> high = new ArrayList<>();
    cases.forEach(each -> (each.features[feature] <= threshold ? low : high).add(each));
    // A threshold between two neighbouring doubles may round onto the larger one.
    if (low.isEmpty() || high.isEmpty()) {
      return leaf(cases);
    }
    return new RegretTree.Split(
        feature,
        threshold,
        convert(split.getLessThanOrEqual(), names, low),
        convert(split.getGreaterThan(), names, high));
  }

  private static RegretTree leaf(List<Case> cases) {
    double[] sums = new double[cases.get(0).costs.length];
    for (Case each : cases) {
      for (int i = 0; i < sums.length; i++) {
        sums[i] += each.regret(i);
      }
    }
    return new RegretTree.Leaf(
        IntStream.range(0, sums.length).mapToObj(i -> sums[i] / cases.size()).toList());
  }
}
