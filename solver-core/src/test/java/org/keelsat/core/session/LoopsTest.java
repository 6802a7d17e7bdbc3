package org.keelsat.core.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.keelsat.Limits;
import org.keelsat.Literal;
import org.keelsat.Model;
import org.keelsat.Solver;
import org.keelsat.SolverConfig;
import org.keelsat.Technique;
import org.keelsat.core.simplify.Pace;
import org.keelsat.core.testing.Formulas;
import org.keelsat.core.testing.Oracle;
import org.keelsat.query.Queries;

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

  @Test
  void aHintedSolutionDoesNotMakeLaterCallsPayForTheFormula() {
    assertThat(ticksOfQueriesUnderHints(20_000)).isLessThan(3 * ticksOfQueriesUnderHints(2000));
  }

  @Test
  void aMendedModelKeepsEveryHintThatIsNotRefuted() {
    Solver solver = Solver.create().add(Formulas.cnf(Formulas.planted(400, 600, 1)));
    IntStream.rangeClosed(1, 400).forEach(variable -> solver.add(variable, -variable));
    List<int[]> hints = new ArrayList<>();
    Random random = new Random(2);
    // All clauses and hints hold in one hidden assignment, so none can be refuted.
    List<int[]> pool = Formulas.planted(400, 1000, 1).subList(600, 1000);
    for (int[] clause : pool) {
      if (random.nextBoolean()) {
        solver.hint(clause);
        hints.add(clause);
      } else {
        solver.add(clause);
      }
      Oracle.assertSatisfies(solver.solve().model(), hints);
    }
    assertThat(Fixtures.counter(solver, "refuted-hints")).isZero();
    assertThat(Fixtures.counter(solver, "repaired-models")).isGreaterThan(300);
  }

  @Test
  void repairRestsWhereItKeepsFailing() {
    assertThat(ticksOfFarQueries(SolverConfig.builder()))
        .isLessThan(
            5 * ticksOfFarQueries(SolverConfig.builder().disable(Technique.MODEL_REPAIR)) / 4);
  }

  @Test
  void aTourByCutsTakesNoMoreRoundsWithRepairThanWithout() {
    int with = 0;
    int without = 0;
    for (int side = 8; side <= 16; side += 2) {
      with += KnightsTour.rounds(side, SolverConfig.builder());
      without += KnightsTour.rounds(side, SolverConfig.builder().disable(Technique.MODEL_REPAIR));
    }
    assertThat(with).isLessThanOrEqualTo(3 * without / 2);
  }

  @Test
  void scopesWithoutASolveGiveTheirMemoryBack() {
    Workspace workspace = new Workspace(SolverConfig.builder().build(), Pace.NORMAL);
    Solver solver = new Session(workspace).add(-1, 2);
    for (int round = 0; round < 20_000; round++) {
      solver.push().add(1).add(-1, 2, 3);
      if (round % 2 == 0) {
        assertThat(Queries.of(solver).propagate().value())
            .contains(List.of(Literal.of(1), Literal.of(2)));
      }
      solver.pop();
    }
    assertThat(workspace.engine.store.variables.externalCount()).isLessThan(200);
    assertThat(workspace.engine.store.arena.extent()).isLessThan(2000);
  }

  @Test
  void aWideClauseUnderAnAssumptionCostsInProportionToItsWidth() {
    assertThat(ticksOfWideClause(20_000)).isLessThan(20 * ticksOfWideClause(2000));
  }

  @Test
  void clausesThatBringEliminatedVariablesBackLeaveRepairOn() {
    List<int[]> clauses = Formulas.planted(900, 1900, 1);
    Solver solver =
        afterElimination(clauses.subList(0, 1800), Fixtures.only(Technique.MODEL_REPAIR));
    for (int[] clause : clauses.subList(1800, 1900)) {
      assertThat(solver.add(clause).solve().isSatisfiable()).isTrue();
    }
    assertThat(Fixtures.counter(solver, "restored-variables")).isGreaterThan(100);
    assertThat(Fixtures.counter(solver, "repaired-models")).isGreaterThan(90);
  }

  @Test
  void aRestoredVariableKeepsItsValueFromTheLastModel() {
    List<int[]> clauses = Formulas.planted(900, 1800, 1);
    int[] used = clauses.stream().flatMapToInt(IntStream::of).map(Math::abs).distinct().toArray();
    Solver solver = afterElimination(clauses, Fixtures.only());
    Model before = solver.solve().model();
    IntStream.of(used).forEach(v -> solver.add(v, -v));
    Model after = solver.solve().model();
    assertThat(Fixtures.counter(solver, "restored-variables")).isGreaterThan(300);
    assertThat(IntStream.of(used)).allMatch(v -> after.isTrue(v) == before.isTrue(v));
  }

  /** The clauses are over variables below the guard, and the hard part is moved above it. */
  private static Solver afterElimination(List<int[]> clauses, SolverConfig.Builder config) {
    Solver solver = Solver.create(config.enable(Technique.ELIMINATION).build());
    solver.add(Formulas.cnf(clauses));
    for (int[] clause : Formulas.pigeons(11)) {
      IntStream shifted = IntStream.of(clause).map(l -> l + Integer.signum(l) * Fixtures.GUARD);
      solver.add(IntStream.concat(shifted, IntStream.of(-Fixtures.GUARD)).toArray());
    }
    solver.solve(Limits.conflicts(2500), Fixtures.GUARD);
    return solver.add(-Fixtures.GUARD);
  }

  @Test
  void aLifeOfEasyCallsNeitherRephasesNorPaysMuchForSimplification() {
    Solver solver = afterBlocking(SolverConfig.builder(), 6000);
    assertThat(solver.statistics().conflicts()).isGreaterThan(2500);
    assertThat(Fixtures.counter(solver, "rephases")).isZero();
    assertThat(Fixtures.counter(solver, "simplification-ticks"))
        .isLessThan(solver.statistics().ticks() / 10);
  }

  private static long ticksOfWideClause(int width) {
    int guard = 2 * width + 1;
    Solver solver = Solver.create().add(IntStream.rangeClosed(1, width).toArray());
    for (int i = 1; i <= width; i++) {
      solver.add(-i, width + i, guard).add(-i, -(width + i), guard);
    }
    assertThat(Fixtures.failed(solver.solve(-guard))).containsExactly(-guard);
    return solver.statistics().ticks();
  }

  /** The formula is so tight that a few assumptions lead far from the last model. */
  private static long ticksOfFarQueries(SolverConfig.Builder config) {
    Solver solver = Solver.create(config.build()).add(Formulas.cnf(Formulas.planted(300, 1100, 1)));
    Random random = new Random(1);
    for (int query = 0; query < 300; query++) {
      solver.solve(random.ints(4, 1, 301).map(v -> random.nextBoolean() ? v : -v).toArray());
    }
    return solver.statistics().ticks();
  }

  private static long ticksOfQueriesUnderHints(int variables) {
    Solver solver = Solver.create().add(Formulas.cnf(Formulas.planted(variables, variables, 1)));
    Model first = solver.solve().model();
    IntStream.rangeClosed(1, variables).forEach(v -> solver.hint(first.isTrue(v) ? v : -v));
    long before = 0;
    for (int query = 1; query <= 110; query++) {
      before = query == 10 ? solver.statistics().ticks() : before;
      solver.push().hint(query, query + 1).solve(first.isTrue(query) ? -query : query);
      solver.pop();
    }
    assertThat(Fixtures.counter(solver, "refuted-hints")).isGreaterThan(50);
    return solver.statistics().ticks() - before;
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
    return afterBlocking(config, 3000).statistics().ticks();
  }

  private static Solver afterBlocking(SolverConfig.Builder config, int rounds) {
    Solver solver = Solver.create(config.build()).add(Formulas.cnf(Formulas.planted(100, 300, 1)));
    for (int round = 0; round < rounds; round++) {
      Model model = solver.solve().model();
      solver.add(IntStream.rangeClosed(1, 100).map(v -> model.isTrue(v) ? -v : v).toArray());
    }
    return solver;
  }
}
