package org.keelsat.core.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.keelsat.core.session.Fixtures.GUARD;
import static org.keelsat.core.session.Fixtures.counter;

import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.keelsat.Clause;
import org.keelsat.Cnf;
import org.keelsat.Limits;
import org.keelsat.Literal;
import org.keelsat.Model;
import org.keelsat.Request;
import org.keelsat.Solver;
import org.keelsat.SolverConfig;
import org.keelsat.Status;
import org.keelsat.StopReason;
import org.keelsat.core.simplify.Pace;
import org.keelsat.core.testing.Formulas;
import org.keelsat.internal.kernel.Kernel;
import org.keelsat.logic.Formula;
import org.keelsat.logic.Logic;
import org.keelsat.logic.Sum;
import org.keelsat.query.Queries;
import org.keelsat.query.Rules;

class RequestsTest {
  private final Solver solver = Solver.create();

  @Test
  void aCancellationStopsACallBeforeAndDuringIt() {
    assertThat(solver.add(Clause.empty()).solve(Request.of().until(() -> true)).stopReason())
        .isEqualTo(StopReason.INTERRUPTED);
    Solver endless = Fixtures.endless();
    AtomicInteger polls = new AtomicInteger();
    Request request = Request.of(GUARD).until(() -> polls.incrementAndGet() > 50);

    assertThat(endless.solve(request).stopReason()).isEqualTo(StopReason.INTERRUPTED);
    assertThat(Queries.of(endless).under(request).backbone().stopReason())
        .isEqualTo(StopReason.INTERRUPTED);
    assertThat(endless.solve(-GUARD).isSatisfiable()).isTrue();
  }

  @Test
  void emptyListsAndBadLiterals() {
    assertThat(solver.solve(Request.of().withPhases().preferring()).isSatisfiable()).isTrue();
    assertThat(solver.solve(Request.of(1).withClause()).failedAssumptions()).isEmpty();
    assertThatIllegalArgumentException().isThrownBy(() -> Request.of().preferring(1, 0));
    assertThat(solver.solve().isSatisfiable()).isTrue();
  }

  @Test
  void phasesHoldWhereNothingSpeaksAgainstThem() {
    solver.add(Formulas.cnf(Formulas.chain(1, 20))).add(21, 22, 23);
    for (int call = 0; call < 100; call++) {
      int sign = call % 2 == 0 ? 1 : -1;
      Model model =
          solver.hint(-sign * 21).solve(Request.of().withPhases(sign * 21, -sign * 22)).model();
      assertThat(model.toDimacs()).contains(sign * 21, -sign * 22);
    }
  }

  @Test
  void aTemporaryClauseCostsNoVariableAndKeepsTheSharedLevels() {
    Workspace workspace = new Workspace(SolverConfig.builder().build(), Pace.NORMAL);
    Solver session =
        new Session(workspace).add(Formulas.cnf(Formulas.planted(100, 200, 1))).add(101, 102, 103);
    for (int call = 0; call < 1000; call++) {
      session.solve(Request.of(101, 102).withClause(1 + call % 100, -(1 + call % 97)));
    }

    assertThat(workspace.engine.store.variables.externalCount()).isEqualTo(103);
    assertThat(counter(session, "reused-assumptions")).isGreaterThan(1900);
  }

  @Test
  void memoryIsSteadyOverManyRequestsAndRemovedRules() {
    Workspace workspace = new Workspace(SolverConfig.builder().build(), Pace.NORMAL);
    Solver session = new Session(workspace).add(Formulas.cnf(Formulas.planted(100, 200, 1)));
    Rules<Integer> rules = Rules.of(Logic.of(session));
    Random random = new Random(1);
    for (int round = 0; round < 10_000; round++) {
      List<Formula> terms = random.ints(14, 1, 101).mapToObj(Formula::of).toList();
      rules.add(round, Sum.count(terms).atMost(9).or(terms.get(0).xor(terms.get(1))));
      if (round >= 4) {
        // Not in the order of addition.
        rules.remove((round - 4) ^ 1);
      }
      session.solve(Request.of().withClause(1, -2).withClause(random.nextInt(1, 101), 3));
    }

    assertThat(workspace.engine.store.variables.externalCount()).isLessThan(3000);
    assertThat(workspace.engine.store.arena.extent()).isLessThan(100_000);
    assertThat(workspace.scopes.words()).isLessThan(20_000);
  }

  @Test
  void aPreferenceThatIsHardToRefuteInOrderIsStillSettled() {
    solver.add(Formulas.cnf(Formulas.guarded(GUARD, Formulas.pigeons(7))));
    int[] order = IntStream.concat(IntStream.of(GUARD), IntStream.rangeClosed(1, 56)).toArray();

    Model model = solver.solve(Request.of().preferring(order)).model();

    assertThat(model.isTrue(GUARD)).isFalse();
    assertThat(IntStream.rangeClosed(1, 56)).allMatch(model::isTrue);
    assertThat(
            Fixtures.endless()
                .solve(Request.of().preferring(GUARD).within(Limits.conflicts(500)))
                .status())
        .isEqualTo(Status.UNKNOWN);
  }

  @Test
  void modelsPrintAndCompareWithoutHiddenVariables() {
    solver.add(Cnf.builder().declareVariables(3).add(1).add(-2).add(3).build());
    Literal hidden = solver.newHiddenVariable();
    Model on = solver.add(2_000_000_000).solve(hidden).model();
    Model off = solver.solve(hidden.not()).model();
    solver.add(7, 8);

    assertThat(on).hasToString("1 -2 3 2000000000").isEqualTo(off).hasSameHashCodeAs(off);
    assertThat(on.isTrue(hidden)).isTrue();
    assertThat(solver.models()).hasSize(3).doesNotContain(on);
    assertThat(Queries.of(solver).assuming(hidden).backbone().value().orElseThrow())
        .doesNotContain(hidden);
    assertThat(solver.copy().models()).hasSize(3);
  }

  @Test
  void namesAreLookedUpAndEvaluatedWithoutBeingCreated() {
    Formula both = Formula.variable("a").and(Formula.variable("b"));
    Logic logic = Logic.of(solver).add(both);
    Model model = solver.solve().model();

    assertThat(logic.isTrue(both, model)).isTrue();
    assertThat(logic.isTrue(both.and(Formula.variable("c")), model)).isFalse();
    assertThat(logic.find("c")).isEmpty();
    assertThat(logic.find("b")).contains(Literal.of(2));
  }

  @Test
  void labelsFollowOnlyAFreshCopy() {
    Logic logic = Logic.of(solver);
    Rules<String> rules = Rules.<String>of(logic).add("a", Formula.variable("a"));
    Logic copy = logic.copy();
    rules.add("b", Formula.variable("b"));

    assertThatIllegalArgumentException().isThrownBy(() -> rules.copyFor(copy));
    assertThatIllegalArgumentException().isThrownBy(() -> rules.copyFor(Logic.of(solver.copy())));
  }

  @Test
  void conflictsAreListedLazilyAndNeverEndEarlyInSilence() {
    Rules<Integer> rules = Rules.of(Logic.of(solver));
    for (int variable = 1; variable <= 60; variable++) {
      rules.add(variable, Formula.of(variable)).add(-variable, Formula.of(-variable));
    }

    assertThat(rules.repairs().limit(20))
        .doesNotHaveDuplicates()
        .hasSize(20)
        .allMatch(repair -> repair.size() == 60);
    assertThatThrownBy(() -> rules.conflicts(Request.of().until(() -> true)).count())
        .isInstanceOf(CancellationException.class);
    assertThatThrownBy(() -> rules.conflicts().forEach(conflict -> rules.disable(conflict.get(0))))
        .isInstanceOf(ConcurrentModificationException.class);
  }

  @Test
  void aCallKeepsItsLimitsWhenItDropsMuch() {
    Solver endless = Fixtures.endless();
    Status status =
        Kernel.call(
            endless,
            Limits.conflicts(100),
            kernel -> {
              int guard = kernel.newGuard();
              for (int i = 0; i < 5000; i++) {
                kernel.addUnder(
                    guard, kernel.newHelper(guard), kernel.literal(1), kernel.literal(2));
              }
              kernel.remove(guard);
              return kernel
                  .solve(Request.of(kernel.literal(GUARD)).within(Limits.conflicts(5000)))
                  .status();
            });

    assertThat(status).isEqualTo(Status.UNKNOWN);
    assertThat(endless.statistics().conflicts()).isEqualTo(100);
  }
}
