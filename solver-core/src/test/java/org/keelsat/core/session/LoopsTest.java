package org.keelsat.core.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.keelsat.Model;
import org.keelsat.Solver;
import org.keelsat.SolverConfig;
import org.keelsat.Technique;
import org.keelsat.core.testing.Formulas;

/** Loops that embedding programs write, in which a shortcut must not get in the way. */
class LoopsTest {
  @Test
  void forbiddingEachModelCostsNoMoreWithRepairThanWithout() {
    assertThat(ticksOfBlocking(SolverConfig.builder()))
        .isLessThan(
            3 * ticksOfBlocking(SolverConfig.builder().disable(Technique.MODEL_REPAIR)) / 2);
  }

  @Test
  void clausesThatHitTheLastModelByChanceLeaveRepairOn() {
    Solver solver = Solver.create().add(Formulas.cnf(Formulas.planted(2000, 3000, 1)));
    for (int[] clause : Formulas.planted(2000, 400, 2)) {
      assertThat(solver.add(clause).solve().isSatisfiable()).isTrue();
    }
    assertThat(Fixtures.counter(solver, "repaired-models")).isGreaterThan(380);
  }

  @Test
  void aUsersStrategyIsAskedInEveryCall() {
    Solver solver = Solver.create(SolverConfig.builder().phase("random").build());
    solver.add(IntStream.rangeClosed(1, 20).toArray());
    Set<List<Boolean>> models = new HashSet<>();
    for (int call = 0; call < 100; call++) {
      Model model = solver.solve().model();
      models.add(IntStream.rangeClosed(1, 20).mapToObj(model::isTrue).toList());
    }
    assertThat(models).hasSizeGreaterThan(95);
  }

  @Test
  void hintingEachModelAgainDoesNotSlowLaterCalls() {
    assertThat(ticksOfHinting(200)).isLessThan(20 * ticksOfHinting(20));
  }

  @Test
  void aUnitHintReplacesItsOpposite() {
    Solver solver = Solver.create().add(1, 2);
    for (int literal : new int[] {1, -1, 1, -1}) {
      assertThat(solver.hint(literal).solve().model().isTrue(literal)).isTrue();
    }
    assertThat(Fixtures.counter(solver, "refuted-hints")).isZero();
  }

  private static long ticksOfHinting(int calls) {
    Solver solver = Solver.create().add(Formulas.cnf(Formulas.planted(500, 1000, 1)));
    for (int[] clause : Formulas.planted(500, calls, 2)) {
      Model model = solver.solve().model();
      IntStream.rangeClosed(1, 500).forEach(v -> solver.hint(model.isTrue(v) ? v : -v));
      solver.add(clause);
    }
    return solver.statistics().ticks();
  }

  private static long ticksOfBlocking(SolverConfig.Builder config) {
    Solver solver = Solver.create(config.build()).add(Formulas.cnf(Formulas.planted(100, 300, 1)));
    for (int round = 0; round < 3000; round++) {
      Model model = solver.solve().model();
      solver.add(IntStream.rangeClosed(1, 100).map(v -> model.isTrue(v) ? -v : v).toArray());
    }
    return solver.statistics().ticks();
  }
}
