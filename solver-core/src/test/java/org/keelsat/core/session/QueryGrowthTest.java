package org.keelsat.core.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.keelsat.Limits;
import org.keelsat.Solver;
import org.keelsat.SolverConfig;
import org.keelsat.StopReason;
import org.keelsat.core.testing.Formulas;
import org.keelsat.logic.Formula;
import org.keelsat.logic.Logic;
import org.keelsat.query.Explanations;
import org.keelsat.query.Queries;
import org.keelsat.query.Rules;

/** An easy question of ten times the size takes at most twenty times the work. */
class QueryGrowthTest {
  private static final int SIZE = 300;
  private static final Limits NONE = Limits.none();

  @Test
  void aBackboneThatIsNotMadeOfUnits() {
    checkGrowth(
        (solver, n) -> {
          Rules<Integer> rules = Rules.of(Logic.of(solver));
          for (int i = 1; i < n; i += 2) {
            rules.add(i, of(i).or(of(i + 1)).and(of(i).or(of(-i - 1))));
          }
          assertThat(solver.backbone()).hasSize(n / 2).allMatch(l -> l.toDimacs() % 2 == 1);
        });
  }

  @Test
  void anEasyBackboneOfEliminatedVariablesBringsNoneBack() {
    Solver solver = Fixtures.endless(Fixtures.hurried(SolverConfig.builder()));
    for (int first = 2001; first < 3000; first += 4) {
      solver.add(Formulas.cnf(Formulas.chain(first, first + 3)));
    }
    solver.solve(Limits.conflicts(500), Fixtures.GUARD);
    assertThat(Fixtures.counter(solver, "eliminated-variables")).isGreaterThan(900);
    long restored = solver.statistics().counters().getOrDefault("restored-variables", 0L);
    Queries chains = Queries.of(solver).assuming(-Fixtures.GUARD);

    assertThat(chains.over(IntStream.rangeClosed(2001, 3000).toArray()).backbone().value())
        .contains(List.of());
    assertThat(solver.statistics().counters().getOrDefault("restored-variables", 0L))
        .isEqualTo(restored);
  }

  @Test
  void aChainOfRulesInAnyOrder() {
    checkGrowth(
        (solver, n) -> {
          Rules<Integer> rules = Rules.of(Logic.of(solver));
          shuffled(n).forEach(i -> rules.add(i, of(i).implies(of(i + 1))));
          assertThat(rules.conflict(NONE, 1, -n - 1).value()).contains(shuffled(n));
        });
  }

  @Test
  void aChainOfRulesWithHelpers() {
    checkGrowth(
        (solver, n) -> {
          Rules<Integer> rules = Rules.of(Logic.of(solver));
          for (int i : shuffled(n)) {
            Formula next = of(i + 1).and(of(2 * n + i).xor(of(3 * n + i)));
            rules.add(i, of(i).or(of(4 * n + i).and(of(5 * n + i))).implies(next));
          }
          assertThat(rules.conflict(NONE, 1, -n - 1).value().orElseThrow()).hasSize(n);
        });
  }

  @Test
  void aConflictOfHalfTheAssumptions() {
    checkGrowth(
        (solver, n) -> {
          solver.add(IntStream.rangeClosed(1, n).map(i -> -i).toArray());
          IntStream.rangeClosed(1, n / 2).forEach(i -> solver.add(i, -n / 2 - i));
          int[] all = IntStream.rangeClosed(1, n).toArray();
          assertThat(Explanations.minimalFailedAssumptions(solver, NONE, all).value().orElseThrow())
              .hasSize(n / 2);
        });
  }

  @Test
  void aRepairThatDropsHalfTheRules() {
    checkGrowth(
        (solver, n) -> {
          Rules<Integer> rules = Rules.of(Logic.of(solver));
          shuffled(n).forEach(i -> rules.add(i, of(i % 2 == 0 ? 1 - i : i)));
          assertThat(rules.repair(NONE).value().orElseThrow()).hasSize(n / 2);
        });
  }

  @Test
  void anEnumerationPastManyForcedVariables() {
    checkGrowth(
        (solver, n) -> {
          solver.add(1, 2);
          for (int i = 3; i < n; i += 2) {
            solver.add(i, i + 1).add(i, -i - 1).add(-i, i + 1);
          }
          assertThat(solver.models().count()).isEqualTo(3);
        });
  }

  @Test
  void aSmallQuestionDoesNotPayForTheFormula() {
    Solver solver = Solver.create().add(Formulas.cnf(Formulas.planted(5000, 10_000, 1)));
    solver.add(-6001, -6002, -6003);
    long ticks = 0;
    for (int round = 0; round < 5; round++) {
      ticks = solver.statistics().ticks();
      assertThat(Queries.of(solver).over(6001, 6002).backbone().value()).contains(List.of());
      assertThat(Explanations.minimalFailedAssumptions(solver, NONE, 6001, 6002, 6003).value())
          .hasValueSatisfying(all -> assertThat(all).hasSize(3));
    }
    assertThat(solver.statistics().ticks() - ticks).isLessThan(1000);
  }

  @Test
  void aTickLimitHoldsWithoutSolves() {
    Solver solver = Solver.create().add(Formulas.cnf(Formulas.planted(20_000, 40_000, 1)));
    solver.solve();
    for (long limit : new long[] {10_000, 100_000, 300_000}) {
      long before = solver.statistics().ticks();
      assertThat(Queries.of(solver).within(Limits.ticks(limit)).backbone().stopReason())
          .isEqualTo(StopReason.TICK_LIMIT);
      assertThat(solver.statistics().ticks() - before).isLessThan(limit + 10_000);
    }
  }

  private static void checkGrowth(ObjIntConsumer<Solver> question) {
    assertThat(work(question, 10 * SIZE)).isLessThan(20 * work(question, SIZE));
  }

  /** An assumption that a solve shares with the one before costs time, but no tick. */
  private static long work(ObjIntConsumer<Solver> question, int size) {
    Solver solver = Solver.create();
    question.accept(solver, size);
    return solver.statistics().ticks()
        + solver.statistics().counters().getOrDefault("reused-assumptions", 0L);
  }

  private static List<Integer> shuffled(int n) {
    List<Integer> numbers = new ArrayList<>(IntStream.rangeClosed(1, n).boxed().toList());
    Collections.shuffle(numbers, new Random(1));
    return numbers;
  }

  private static Formula of(int literal) {
    return Formula.of(literal);
  }
}
