package org.keelsat.count.compile;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.keelsat.count.problem.Budget;

/**
 * Gives each vertex its distance from the centroid of a tree decomposition. Where the centroid's
 * bag is small, the pieces around it are centred in turn. So a long chain is halved again and
 * again, and not eaten from one end in quadratic time.
 */
final class Depths {
  private static final int LARGEST_BAG_TO_CUT = 4;
  private static final int UNSET = -1;

  private final TreeDecomposition tree;
  private final Budget budget;
  private final int[] depths;
  private final boolean[] done;

  /** By bag, in the last walk: where it came from, and the weight of the subtree below it. */
  private final int[] parents;

  private final int[] weights;
  private final int[] distances;

  /** The bags that can be reached from one without passing one that is done. */
  private record Piece(int start, int depth) {}

  private Depths(TreeDecomposition tree, Budget budget) {
    this.tree = tree;
    this.budget = budget;
    depths = new int[tree.size()];
    Arrays.fill(depths, UNSET);
    done = new boolean[tree.size()];
    parents = new int[tree.size()];
    weights = new int[tree.size()];
    distances = new int[tree.size()];
  }

  static int[] of(TreeDecomposition tree, Budget budget) {
    Depths centring = new Depths(tree, budget);
    Deque<Piece> pieces = new ArrayDeque<>();
    for (int start = 0; start < tree.size(); start++) {
      if (!centring.done[start]) {
        pieces.add(new Piece(start, 0));
      }
      while (!pieces.isEmpty()) {
        centring.centre(pieces.remove(), pieces);
      }
    }
    return centring.depths;
  }

  private void centre(Piece piece, Deque<Piece> pieces) {
    int centroid = centroidOf(walk(piece.start));
    if (tree.bag(centroid).length > LARGEST_BAG_TO_CUT) {
      for (int bag : walk(centroid)) {
        settle(bag, piece.depth + distances[bag]);
      }
      return;
    }
    settle(centroid, piece.depth);
    for (int next : tree.adjacent(centroid)) {
      if (!done[next]) {
        pieces.add(new Piece(next, piece.depth + 1));
      }
    }
  }

  private void settle(int bag, int depth) {
    done[bag] = true;
    for (int vertex : tree.bag(bag)) {
      depths[vertex] = depths[vertex] == UNSET ? depth : depths[vertex];
    }
    budget.spend(tree.bag(bag).length);
  }

  /** Returns a piece's bags, breadth first. */
  private int[] walk(int start) {
    IntArrayList order = IntArrayList.of(start);
    parents[start] = start;
    distances[start] = 0;
    for (int at = 0; at < order.size(); at++) {
      int bag = order.getInt(at);
      weights[bag] = tree.isHidden(bag) ? 0 : 1;
      for (int next : tree.adjacent(bag)) {
        if (!done[next] && next != parents[bag]) {
          parents[next] = bag;
          distances[next] = distances[bag] + 1;
          order.add(next);
        }
      }
      budget.spend(1 + tree.adjacent(bag).length);
    }
    return order.toIntArray();
  }

  /** The centroid is the deepest bag that has over half of the weight at or below it. */
  private int centroidOf(int[] order) {
    int total = Arrays.stream(order).map(bag -> weights[bag]).sum();
    for (int at = order.length - 1; at > 0; at--) {
      int bag = order[at];
      if (2 * weights[bag] > total) {
        return bag;
      }
      weights[parents[bag]] += weights[bag];
    }
    return order[0];
  }
}
