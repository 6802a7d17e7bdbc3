package org.keelsat.lab.analyze;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.keelsat.Cnf;
import org.keelsat.Literal;
import org.keelsat.Solver;

class StructureTest {
  /** DenseClauses without the given literals' negations, and without those that they satisfy. */
  private static List<int[]> under(List<int[]> clauses, Set<Integer> values) {
    return clauses.stream()
        .filter(clause -> Arrays.stream(clause).noneMatch(values::contains))
        .map(clause -> Arrays.stream(clause).filter(l -> !values.contains(-l)).toArray())
        .toList();
  }

  private static Set<Integer> literals(BitSet isTrue, int[] names) {
    Set<Integer> values = new HashSet<>();
    for (int i = 0; i < names.length; i++) {
      values.add(isTrue.get(i) ? names[i] : -names[i]);
    }
    return values;
  }

  @Property(tries = 200, seed = "1")
  void onSatisfiableFormulasItHoldsTheBackboneAndSimplifiesAsByHand(@ForAll long seed) {
    List<int[]> clauses = Formulas.random(seed, 20, 40, 5);
    Cnf formula = Formulas.cnf(clauses);
    Structure structure = Structure.of(formula, seed, 1);
    PseudoBackbone backbone = structure.pseudoBackbone();
    try (Solver solver = Solver.create()) {
      if (solver.add(formula).solve().isUnsatisfiable()) {
        assertThat(backbone.optimumCosts()).doesNotContain(0);
        return;
      }
      assertThat(backbone.literals()).containsAll(solver.backbone());
      assertThat(backbone.sharedByAll()).isBetween(solver.backbone().size(), backbone.size());
      assertThat(solver.solve(backbone.literals().toArray(Literal[]::new)).isSatisfiable())
          .isTrue();
    }
    Set<Integer> values =
        new HashSet<>(backbone.literals().stream().map(Literal::toDimacs).toList());
    // A clause that both models satisfy is never left as a unit, as one would make that false.
    NaiveGraph rest = new NaiveGraph(under(Formulas.tidy(clauses), values));

    GraphSummaryTest.assertSameGraph(structure.after(), rest);
    assertThat(backbone.optimumCosts()).hasSize(10).containsOnly(0);
    assertThat(backbone.pairSizes()).hasSize(45).isSorted().contains(values.size());
    assertThat(backbone.pairComponents().get(22)).isEqualTo(structure.after().components());
    assertThat(backbone.implied() + backbone.falsified()).isZero();
  }

  @Property(tries = 500, seed = "2")
  void fixingPropagatesAsByHand(@ForAll long seed) {
    List<int[]> formula = Formulas.tidy(Formulas.random(seed, 14, 20, 4));
    DenseClauses clauses = DenseClauses.of(Formulas.cnf(formula));
    Random random = new Random(seed);
    BitSet one = BitSet.valueOf(new long[] {random.nextLong()});
    BitSet other = BitSet.valueOf(new long[] {random.nextLong()});
    Set<Integer> values = literals(one, clauses.names);
    values.retainAll(literals(other, clauses.names));
    int shared = values.size();
    List<int[]> rest = under(formula.stream().filter(clause -> clause.length > 0).toList(), values);
    long falsified = rest.stream().filter(clause -> clause.length == 0).count();
    while (rest.stream().anyMatch(clause -> clause.length == 1)) {
      values.add(rest.stream().filter(clause -> clause.length == 1).findFirst().orElseThrow()[0]);
      rest = under(rest, values);
    }

    Fixing.Outcome outcome =
        new Fixing(clauses, new ClausesByLiteral(clauses)).fixShared(one, other);

    if (rest.stream().filter(clause -> clause.length == 0).count() > falsified) {
      // After a conflict, what is left depends on the order of the units.
      assertThat((long) outcome.falsified()).isGreaterThan(falsified);
    } else {
      assertThat(outcome.falsified()).isEqualTo(falsified);
      assertThat(outcome.implied()).isEqualTo(values.size() - shared);
      GraphSummaryTest.assertSameGraph(
          new GraphSummary(outcome.rest(), 0, 1), new NaiveGraph(rest));
    }
  }

  @Property(tries = 100, seed = "3")
  void evenTheShortestWalksEndInLocalOptima(@ForAll long seed) {
    List<int[]> formula = Formulas.tidy(Formulas.random(seed, 15, 90, 4));
    Cnf cnf = Formulas.cnf(formula);
    DenseClauses clauses = DenseClauses.of(cnf);

    LocalOptima optima = new LocalOptima(cnf, clauses, new ClausesByLiteral(clauses), seed, 0.001);

    for (int run = 0; run < optima.values.length; run++) {
      BitSet values = optima.values[run];
      int cost = optima.falseClauses[run];
      assertThat(under(formula, literals(values, clauses.names))).hasSize(cost);
      for (int variable = 0; variable < clauses.variables(); variable++) {
        values.flip(variable);
        assertThat(under(formula, literals(values, clauses.names)))
            .hasSizeGreaterThanOrEqualTo(cost);
        values.flip(variable);
      }
    }
  }

  @Test
  void fixingAHubLeavesThePairsThatItJoined() {
    int hub = 2_000_000_000;
    List<int[]> clauses = new ArrayList<>(List.of(new int[] {hub}));
    for (int a = 1; a < 400; a += 2) {
      clauses.add(new int[] {-hub, a, a + 1});
      clauses.add(new int[] {-hub, -a, -a - 1});
    }

    Structure structure = Structure.of(Formulas.cnf(clauses));

    int open = 200 - (structure.pseudoBackbone().size() - 1) / 2;
    assertThat(structure.before().componentSizes()).isEqualTo(Map.of(401, 1));
    assertThat(structure.after().componentSizes()).isEqualTo(Map.of(2, open));
    assertThat(open).isBetween(70, 130);
  }

  @Test
  void theSeedDecidesTheFigures() {
    Cnf formula = Formulas.cnf(Formulas.grid(10, 10));
    List<Literal> first = Structure.of(formula, 1, 1).pseudoBackbone().literals();

    assertThat(Structure.of(formula, 1, 1).pseudoBackbone().literals()).isEqualTo(first);
    assertThat(Structure.of(formula, 2, 1).pseudoBackbone().literals()).isNotEqualTo(first);
  }

  @Test
  void aLowEffortOrAnInterruptIsOwnedUpTo() {
    Cnf formula = Formulas.cnf(Formulas.grid(100, 100));
    Structure low = Structure.of(formula, 0, 0.001);
    Thread.currentThread().interrupt();
    Structure interrupted = Structure.of(formula);

    assertThat(Thread.interrupted()).isTrue();
    for (Structure structure : List.of(low, interrupted)) {
      assertThat(structure.pseudoBackbone().ranOut()).isTrue();
      assertThat(structure.before().modularityRanOut()).isTrue();
      assertThat(structure.before().treewidthBound()).isGreaterThanOrEqualTo(100);
    }
    assertThat(interrupted.before().treewidthRanOut()).isTrue();
    assertThat(low.pseudoBackbone().optimumCosts()).hasSize(2);
  }

  @Test
  void anInterruptIsNoErrorInALongClause() {
    Cnf formula = Formulas.cnf(List.of(IntStream.rangeClosed(1, 200).toArray()));
    Thread.currentThread().interrupt();
    GraphSummary graph = Structure.of(formula).before();

    assertThat(Thread.interrupted()).isTrue();
    assertThat(graph.edgesRanOut()).isTrue();
    assertThat(graph.treewidthBound()).isEqualTo(199);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, -1, 1001, Double.NaN})
  void refusesAnEffortOutOfRange(double effort) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Structure.of(Cnf.builder().build(), 0, effort))
        .withMessageContaining("from 0.001 to 1000");
  }
}
