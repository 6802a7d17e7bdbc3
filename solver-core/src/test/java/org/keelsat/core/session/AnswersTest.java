package org.keelsat.core.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.keelsat.core.session.Fixtures.GUARD;
import static org.keelsat.core.session.Fixtures.failed;

import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.keelsat.Clause;
import org.keelsat.Cnf;
import org.keelsat.Limits;
import org.keelsat.Literal;
import org.keelsat.Model;
import org.keelsat.ProofFormat;
import org.keelsat.Result;
import org.keelsat.Solver;
import org.keelsat.Statistics;
import org.keelsat.core.testing.Formulas;

/** What results say for degenerate clauses and assumptions, and that they go on saying it. */
class AnswersTest {
  private final Solver solver = Solver.create();

  @Test
  void noClausesHaveAModelInWhichUnknownVariablesAreFalse() {
    Model model = solver.solve().model();
    assertThat(model.isTrue(7)).isFalse();
    assertThat(model.isTrue(-7)).isTrue();
  }

  @Test
  void theEmptyClauseIsUnsatisfiableForGood() {
    assertThat(solver.add(Clause.empty()).solve().failedAssumptions()).isEmpty();
    assertThat(solver.add(1, 2).solve(1).failedAssumptions()).isEmpty();
  }

  @Test
  void oppositeUnitsAreAnAnswer() {
    assertThat(solver.add(1).add(-1).solve().isUnsatisfiable()).isTrue();
  }

  @Test
  void duplicatesAndTautologiesAreFine() {
    solver.add(1, 1, 1).add(2, -2).add(-1, 3, -1, 3);
    assertThat(solver.solve(2).model().isTrue(3)).isTrue();
    assertThat(solver.solve(-2).model().isTrue(3)).isTrue();
  }

  @Test
  void declaredVariablesThatNoClauseHasAreFree() {
    solver.add(Cnf.builder().declareVariables(3).add(1).build());
    int models = 0;
    for (Result result = solver.solve(); result.isSatisfiable(); result = solver.solve()) {
      Model model = result.model();
      solver.add(Arrays.stream(new int[] {1, 2, 3}).map(v -> model.isTrue(v) ? -v : v).toArray());
      assertThat(++models).isLessThanOrEqualTo(4);
    }
    assertThat(models).isEqualTo(4);
  }

  @Test
  void anAssumptionMayBeRepeatedMoreOftenThanThereAreVariables() {
    int[] assumptions = new int[10_000];
    Arrays.fill(assumptions, -1);
    assertThat(solver.add(1, 2).solve(assumptions).model().isTrue(2)).isTrue();
    assumptions[5000] = -2;
    assertThat(failed(solver.solve(assumptions))).containsExactly(-1, -2);
  }

  /** Each pair of the fifty fails by the first assumption alone, and the second implies a chain. */
  @Test
  void conflictsDoNotRepeatWhatTheAssumptionsImply() {
    Solver solver =
        Solver.create(Fixtures.only().build()).add(Formulas.cnf(Formulas.chain(2, 5000)));
    for (int first = 6000; first < 6100; first += 2) {
      solver.add(-1, -first, first + 1).add(-1, -first, -first - 1).add(-1, first, -first - 1);
    }
    assertThat(solver.solve(1, 2).model().isTrue(5000)).isTrue();
    assertThat(solver.statistics().conflicts()).isGreaterThanOrEqualTo(50);
    assertThat(solver.statistics().propagations()).isLessThan(2 * 5000);
    assertThat(failed(solver.solve(1, 2, 6000))).containsExactly(1, 6000);
  }

  @Test
  void oppositeAssumptionsFailTogether() {
    assertThat(failed(solver.solve(3, -5, 4, 5))).containsExactly(-5, 5);
  }

  @Test
  void anAssumptionMayBeFixedAlready() {
    solver.add(1).add(-1, 2);
    assertThat(solver.solve(2, 1).isSatisfiable()).isTrue();
    assertThat(failed(solver.solve(3, 1, -2))).containsExactly(-2);
  }

  @Test
  void everyWayToSolveGivesTheFailedAssumptionsInTheirOrder() {
    solver.add(Formulas.cnf(Formulas.chain(1, 9)));
    int[] numbers = {-9, 20, 1};
    Literal[] literals = Arrays.stream(numbers).mapToObj(Literal::of).toArray(Literal[]::new);
    Limits limits = Limits.conflicts(100);
    assertThat(
            List.of(
                solver.solve(numbers),
                solver.solve(literals),
                solver.solve(limits, numbers),
                solver.solve(limits, literals)))
        .allSatisfy(result -> assertThat(failed(result)).containsExactly(-9, 1));
    assertThat(solver.solve(-9).model().isTrue(-1)).isTrue();
  }

  @Test
  void aResultRefusesThePartsOfAnotherStatusAndSaysWhy() {
    Result satisfiable = Fixtures.endless(solver).solve(-GUARD);
    Result unsatisfiable = solver.solve(1, -1);
    Result unknown = solver.solve(Limits.conflicts(1), GUARD);
    assertThatIllegalStateException()
        .isThrownBy(satisfiable::failedAssumptions)
        .withMessageContaining(" SATISFIABLE");
    assertThatIllegalStateException().isThrownBy(satisfiable::stopReason);
    assertThatIllegalStateException()
        .isThrownBy(unsatisfiable::model)
        .withMessageContaining("UNSATISFIABLE");
    assertThatIllegalStateException()
        .isThrownBy(unknown::model)
        .withMessageContainingAll("UNKNOWN", "CONFLICT_LIMIT");
    assertThatIllegalStateException().isThrownBy(unknown::failedAssumptions);
  }

  @Test
  void resultsOutliveLaterCallsAndTheSolver() {
    int[] assumptions = {-1, -2};
    Result refuted = solver.add(1, 2).solve(assumptions);
    Model model = solver.solve(-1).model();
    Arrays.fill(assumptions, 9);
    solver.add(1).add(-2).add(3).add(2_000_000_000).solve(4);
    solver.close();
    assertThat(List.of(-1, 2, -3, -4, -2_000_000_000)).allMatch(model::isTrue);
    assertThat(failed(refuted)).containsExactly(-1, -2);
    assertThatThrownBy(() -> refuted.failedAssumptions().clear())
        .isInstanceOf(UnsupportedOperationException.class);
  }

  @Test
  void statisticsAreASnapshot() {
    Fixtures.endless(solver).solve(Limits.conflicts(10), GUARD);
    Statistics early = solver.statistics();
    Map<String, Long> counters = Map.copyOf(early.counters());
    solver.solve(Limits.conflicts(100), GUARD);
    assertThat(early.conflicts()).isEqualTo(10);
    assertThat(early.counters()).isEqualTo(counters).containsEntry("conflicts", 10L);
  }

  @Test
  void theArrayOfAClauseIsNeitherKeptNorChanged() {
    int[] clause = {2, 1, 2};
    solver.add(clause);
    assertThat(clause).containsExactly(2, 1, 2);
    Arrays.fill(clause, 3);
    assertThat(solver.solve(-1, -3).model().isTrue(2)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, Integer.MIN_VALUE})
  void aRejectedCallChangesNothing(int bad) {
    Map<String, Long> before = solver.statistics().counters();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> solver.add(50, bad))
        .withMessageContaining(bad + " at index 1");
    assertThatIllegalArgumentException().isThrownBy(() -> solver.solve(60, bad));
    assertThatNullPointerException().isThrownBy(() -> solver.solve((Limits) null, 70));
    assertThatNullPointerException().isThrownBy(() -> solver.add((Cnf) null));
    assertThat(solver.statistics().counters()).isEqualTo(before);
    assertThat(solver.newVariable().variable()).isEqualTo(1);
    solver.writeProof(OutputStream.nullOutputStream(), ProofFormat.TEXT);
    Model model = solver.solve(-50, -60).model();
    assertThatIllegalArgumentException().isThrownBy(() -> model.isTrue(bad));
  }

  @Test
  void aNewVariableFollowsTheLargestNamedOrDeclared() {
    assertThat(solver.add(-5, 2).newVariable()).isEqualTo(Literal.of(6));
    solver.solve(-10);
    assertThat(solver.newVariable()).isEqualTo(Literal.of(11));
    solver.add(Cnf.builder().declareVariables(20).build());
    assertThat(solver.newVariable()).isEqualTo(Literal.of(21));
  }

  @Test
  void afterTheLargestNumberANewVariableIsTheSmallestUnused() {
    solver.add(1, 3, -Integer.MAX_VALUE);
    assertThat(List.of(solver.newVariable(), solver.newVariable()))
        .containsExactly(Literal.of(2), Literal.of(4));
    assertThat(solver.solve(-1, -3).model().isTrue(-Integer.MAX_VALUE)).isTrue();
  }

  @Test
  void aClosedSolverRefusesAllButCloseAndInterrupt() {
    solver.close();
    solver.close();
    solver.interrupt();
    Fixtures.assertRefusesCalls(solver, "closed");
  }
}
