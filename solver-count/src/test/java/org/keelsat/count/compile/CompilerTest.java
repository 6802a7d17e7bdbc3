package org.keelsat.count.compile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.keelsat.Cnf;
import org.keelsat.Limits;
import org.keelsat.Result;
import org.keelsat.Solver;
import org.keelsat.count.Formulas;
import org.keelsat.count.circuit.Counts;
import org.keelsat.count.prepare.Definitions;
import org.keelsat.count.prepare.Preparation;
import org.keelsat.count.problem.Budget;
import org.keelsat.count.problem.Problem;
import org.keelsat.count.problem.Stopped;

/** Formulas near the threshold, where the search learns, restarts and meets dead branches. */
class CompilerTest {
  @Property(tries = 20, seed = "8")
  void theCountIsThatOfAnEnumerationWhateverTheCacheHolds(@ForAll long seed) {
    Random random = new Random(seed);
    int variables = 40 + random.nextInt(70);
    Cnf formula = Formulas.threeSat(random, variables, variables * (33 + random.nextInt(7)) / 10);
    int[] onto = random.ints(12, 1, variables + 1).distinct().toArray();
    long expected = Solver.create().add(formula).models(onto).count();

    for (long cacheBytes : new long[] {0, 2_000, 1_000_000}) {
      Budget budget = new Budget(Limits.none());
      BigInteger count =
          Preparation.of(formula, onto, budget)
              .map(prepared -> count(prepared.problem(), cacheBytes, budget))
              .orElse(BigInteger.ZERO);
      assertThat(count).isEqualTo(expected);
    }
  }

  /** Without the preparation, gates, units and pure literals reach the search itself. */
  @Property(tries = 1500, seed = "9")
  void anUnsimplifiedFormulaHasTheCountOfItsTruthTable(@ForAll long seed) {
    Random random = new Random(seed);
    Cnf formula = Formulas.mixed(random, 11);
    int[] onto = Formulas.someOf(random, 11);
    Result result = Solver.create().add(formula).solve();
    if (result.isUnsatisfiable()) {
      return;
    }
    List<int[]> clauses =
        IntStream.range(0, formula.clauseCount())
            .mapToObj(i -> Arrays.stream(formula.clause(i).toDimacs()).distinct().toArray())
            .filter(
                clause -> Arrays.stream(clause).map(Math::abs).distinct().count() == clause.length)
            .map(clause -> Arrays.stream(clause).map(Problem::fromDimacs).toArray())
            .toList();
    boolean[] counted = new boolean[12];
    boolean[] model = new boolean[12];
    Arrays.stream(onto).forEach(variable -> counted[variable] = true);
    IntStream.rangeClosed(1, 11).forEach(v -> model[v] = result.model().isTrue(v));

    assertThat(
            count(new Problem(clauses, 12, counted, model), 1_000_000, new Budget(Limits.none())))
        .isEqualTo(Formulas.models(formula, onto).size());
  }

  @Test
  void aCircuitThatOutgrowsItsMemoryStopsTheSearch() {
    Budget budget = new Budget(Limits.none(), 2_000_000);
    Cnf formula = Formulas.threeSat(new Random(1), 300, 700);
    int[] all = IntStream.rangeClosed(1, 300).toArray();
    Problem problem = Preparation.of(formula, all, budget).orElseThrow().problem();

    assertThatThrownBy(() -> Compiler.compile(problem, problem.counted(), budget))
        .isInstanceOf(Stopped.class)
        .hasMessageContaining("memory");
  }

  private static BigInteger count(Problem problem, long cacheBytes, Budget budget) {
    boolean[] decidable = Definitions.countedOrDefined(problem, budget);
    return Counts.of(Compiler.compile(problem, decidable, cacheBytes, budget), budget).total();
  }
}
