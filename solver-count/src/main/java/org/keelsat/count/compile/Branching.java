package org.keelsat.count.compile;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.keelsat.count.problem.Budget;
import org.keelsat.count.problem.Problem;
import org.keelsat.count.search.Activity;

/**
 * Chooses the variable to decide by its clauses, its conflicts, and how near it is to the centre of
 * a tree decomposition. The last counts for more the narrower the decomposition is (Korhonen and
 * Järvisalo, 2021).
 */
final class Branching {
  static final int NONE = 0;

  private static final double CONFLICT_WEIGHT = 10;
  private static final double TREE_WEIGHT = 100;
  private static final double MOST_TREE_WEIGHT = 1e7;

  private final boolean[] counted;
  private final boolean[] decidable;
  private final Splitter splitter;
  private final Activity activity;
  private final double[] centrality;

  Branching(
      Problem problem, boolean[] decidable, Splitter splitter, Activity activity, Budget budget) {
    this.decidable = decidable;
    this.splitter = splitter;
    this.activity = activity;
    counted = problem.counted();
    TreeDecomposition tree = TreeDecomposition.of(problem, decidable, budget);
    int[] depths = Depths.of(tree, budget);
    int[] candidates =
        IntStream.range(1, problem.constrained()).filter(v -> decidable[v]).toArray();
    double deepest = Arrays.stream(candidates).map(v -> depths[v]).reduce(1, Math::max);
    double size = Math.max(1, candidates.length);
    double weight =
        Math.min(
            MOST_TREE_WEIGHT,
            TREE_WEIGHT * Math.exp(problem.constrained() / (double) tree.width()) / size);
    centrality = new double[problem.constrained()];
    for (int variable : candidates) {
      centrality[variable] = weight * (1 - depths[variable] / deepest);
    }
  }

  /** Takes a component of the last split. Returns {@link #NONE} if none of it is counted. */
  int choose(int[] variables) {
    int best = NONE;
    double bestScore = -1;
    boolean anyCounted = false;
    for (int variable : variables) {
      if (decidable[variable]) {
        anyCounted |= counted[variable];
        double score =
            splitter.frequency(variable)
                + CONFLICT_WEIGHT * activity.of(variable)
                + centrality[variable];
        if (score > bestScore) {
          bestScore = score;
          best = variable;
        }
      }
    }
    return anyCounted ? best : NONE;
  }
}
