package org.keelsat.lab.analyze;

import java.util.Collections;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Measures of a variable interaction graph, whose vertices are the variables that occur and whose
 * edges join those that share a clause. Tautologies are left out. Immutable.
 *
 * <p>Edges, treewidth and communities each have a budget. One that runs out leaves a weaker figure
 * that is still true, and says so.
 */
public final class GraphSummary {
  private static final double STORED_EDGES = 5e6;
  private static final double EDGE_VISITS = 3e8;
  private static final double TREEWIDTH_VISITS = 1.5e8;
  private static final double COMMUNITY_VISITS = 1e8;

  final int[] names;
  final Graph graph;
  final Partition components;
  final Partition communities;
  private final long edges;
  private final int treewidthBound;
  private final double modularity;
  private final VisitBudget edgeBudget;
  private final VisitBudget treewidthBudget;
  private final VisitBudget communityBudget;

  GraphSummary(DenseClauses clauses, long seed, double effort) {
    Random random = new Random(seed);
    Interactions interactions =
        new Interactions(clauses, (long) (STORED_EDGES * Math.min(effort, 1)), random);
    names = clauses.names;
    graph = interactions.graph;
    components = Partition.components(clauses);
    edgeBudget = new VisitBudget(EDGE_VISITS * effort);
    edges = EdgeCount.of(interactions, edgeBudget);
    treewidthBudget = new VisitBudget(TREEWIDTH_VISITS * effort);
    int width = MinimumDegree.treewidthBound(interactions, treewidthBudget);
    treewidthBound = Math.min(width, Math.max(components.largest() - 1, 0));
    communityBudget = new VisitBudget(COMMUNITY_VISITS * effort);
    Partition found = Louvain.communities(graph, communityBudget, random);
    // The search sees a long clause as a cycle, and may cut one that is better left whole.
    double ofFound = Louvain.modularity(clauses, found);
    double ofComponents = Louvain.modularity(clauses, components);
    communities = ofFound > ofComponents ? found : components;
    modularity = Math.max(0, Math.max(ofFound, ofComponents));
  }

  /** Returns the number of vertices. */
  public int vertices() {
    return names.length;
  }

  /** Returns the number of edges; a lower bound if {@link #edgesRanOut}. */
  public long edges() {
    return edges;
  }

  /** Tells whether counting the edges of long clauses ran out of budget. */
  public boolean edgesRanOut() {
    return edgeBudget.ranOut();
  }

  /** Returns the exact number of connected components. */
  public int components() {
    return components.count();
  }

  /** Returns the number of components of each size that occurs. The map is unmodifiable. */
  public SortedMap<Integer, Integer> componentSizes() {
    SortedMap<Integer, Integer> counts = new TreeMap<>();
    for (int size : components.sizes) {
      counts.merge(size, 1, Integer::sum);
    }
    return Collections.unmodifiableSortedMap(counts);
  }

  /** Returns the number of vertices in the largest component, or 0. */
  public int largestComponent() {
    return components.largest();
  }

  /** Returns an upper bound on the treewidth, by the minimum degree heuristic; 0 without edges. */
  public int treewidthBound() {
    return treewidthBound;
  }

  /** Tells whether that heuristic ran out of budget, so that the bound may be much too high. */
  public boolean treewidthRanOut() {
    return treewidthBudget.ranOut();
  }

  /**
   * Returns the modularity of the best communities found, from 0 to 1, and so a lower bound on the
   * graph's. The edges of each clause share a weight of 1.
   */
  public double modularity() {
    return modularity;
  }

  /** Returns the number of those communities. */
  public int communities() {
    return communities.count();
  }

  /** Tells whether the search for communities ran out of budget. */
  public boolean modularityRanOut() {
    return communityBudget.ranOut();
  }
}
