package org.keelsat.lab.analyze;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.keelsat.lab.generate.Generator;

class GraphSummaryTest {
  /** From no budget at all, over one that keeps clauses of four as sets, to the usual. */
  private static final double[] EFFORTS = {0, 1e-7, 2e-6, 1};

  @Property(tries = 300, seed = "1")
  void everyFigureIsTrueOnEveryBudget(@ForAll long seed) {
    List<int[]> clauses = Formulas.random(seed, 10, 16, 7);
    NaiveGraph naive = new NaiveGraph(clauses);
    int treewidth = naive.treewidth();
    for (double effort : EFFORTS) {
      GraphSummary graph = Formulas.graph(clauses, effort);

      assertSameGraph(graph, naive);
      int slack = graph.treewidthRanOut() ? graph.vertices() : 1;
      assertThat(graph.treewidthBound()).isBetween(treewidth, treewidth + slack);
    }
  }

  @Property(tries = 60, seed = "2")
  void longClausesAreCountedLikeShortOnes(@ForAll long seed) {
    List<int[]> clauses = Formulas.random(seed, 400, 40, 10);
    Random random = new Random(seed);
    for (int length : new int[] {600, 130, 5}) {
      clauses.add(random.ints(length, 1, 401).toArray());
    }
    NaiveGraph naive = new NaiveGraph(clauses);
    for (double effort : EFFORTS) {
      assertSameGraph(Formulas.graph(clauses, effort), naive);
    }
  }

  @Test
  void modularityIsCloseBelowTheBestOfAllPartitions() {
    double shortfall = 0;
    for (int seed = 0; seed < 100; seed++) {
      List<int[]> clauses = Formulas.random(seed, 8, 10, 5);
      double gap =
          new NaiveGraph(clauses).bestModularity() - Formulas.graph(clauses, 1).modularity();
      assertThat(gap).isBetween(-1e-9, 0.1);
      shortfall += gap;
    }
    assertThat(shortfall / 100).isLessThan(0.005);
  }

  @Test
  void knownGraphsHaveTheirTreewidth() {
    List<int[]> cycle = Formulas.grid(1, 1000);
    cycle.add(new int[] {1, 1000});
    List<int[]> tree = IntStream.range(2, 1000).mapToObj(v -> new int[] {v, v / 2}).toList();

    assertThat(Formulas.graph(tree, 1).treewidthBound()).isEqualTo(1);
    assertThat(Formulas.graph(cycle, 1).treewidthBound()).isEqualTo(2);
    assertThat(Formulas.graph(Formulas.grid(2, 500), 1).treewidthBound()).isEqualTo(2);
    assertThat(Formulas.graph(Formulas.grid(20, 20), 1).treewidthBound()).isBetween(20, 32);
  }

  /** Each new vertex of a k-tree joins a clique of k, and the first ones become hubs. */
  @Property(tries = 10, seed = "3")
  void aFiveTreeWithHubsHasTreewidthFive(@ForAll long seed) {
    Random random = new Random(seed);
    List<int[]> cliques = new ArrayList<>(List.of(new int[] {1, 2, 3, 4, 5, 6}));
    for (int vertex = 7; vertex <= 3000; vertex++) {
      int[] clique = cliques.get(random.nextInt(cliques.size())).clone();
      clique[random.nextInt(clique.length)] = vertex;
      cliques.add(clique);
    }
    GraphSummary graph = Formulas.graph(cliques, 1);

    assertThat(graph.edges()).isEqualTo(15 + 5 * 2994);
    assertThat(graph.treewidthBound()).isEqualTo(5);
  }

  @Test
  void aHugeClauseAndAHubStayWithinTheBudgets() {
    int size = 100_000;
    List<int[]> clauses = new ArrayList<>();
    clauses.add(IntStream.rangeClosed(1, size).toArray());
    IntStream.rangeClosed(1, size).forEach(variable -> clauses.add(new int[] {variable, size + 1}));

    GraphSummary clique = Formulas.graph(clauses, 1);
    GraphSummary star = Formulas.graph(clauses.subList(1, clauses.size()), 1);

    assertThat(clique.edges()).isEqualTo(size * (size + 1L) / 2);
    assertThat(clique.treewidthBound()).isEqualTo(size);
    assertThat(clique.treewidthRanOut()).isFalse();
    assertThat(star.treewidthBound()).isEqualTo(1);
  }

  @Test
  void aRingOfCliquesHasOneCommunityForEach() {
    List<int[]> edges = new ArrayList<>();
    for (int first = 1; first <= 40; first += 5) {
      edges.add(new int[] {first, (first + 5) % 40 + 1});
      for (int a = first; a < first + 5; a++) {
        for (int b = first; b < a; b++) {
          edges.add(new int[] {a, b});
        }
      }
    }
    GraphSummary ring = Formulas.graph(edges, 1);

    assertThat(ring.communities()).isEqualTo(8);
    assertThat(ring.modularity()).isCloseTo(10.0 / 11 - 1.0 / 8, within(1e-9));
    assertThat(ring.componentSizes()).isEqualTo(Map.of(40, 1));
    assertThat(ring.treewidthBound()).isEqualTo(4);
  }

  @Test
  void findsTheModularityThatAGeneratorPlants() {
    DenseClauses clauses = DenseClauses.of(Generator.modularity(2000, 8000, 3, 20, 0.8, 1).toCnf());

    GraphSummary graph = new GraphSummary(clauses, 0, 1);

    assertThat(graph.communities()).isEqualTo(20);
    assertThat(graph.modularity()).isCloseTo(0.8, within(0.02));
  }

  static void assertSameGraph(GraphSummary graph, NaiveGraph naive) {
    assertThat(graph.names).isEqualTo(naive.names);
    assertThat(graph.componentSizes()).isEqualTo(naive.componentSizes());
    assertThat(graph.edges()).isBetween(graph.edgesRanOut() ? 0 : naive.edges(), naive.edges());
    assertThat(graph.modularity())
        .isCloseTo(naive.modularity(graph.communities.partOf), within(1e-9));
  }
}
