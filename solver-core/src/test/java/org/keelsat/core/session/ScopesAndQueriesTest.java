package org.keelsat.core.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.keelsat.core.session.Fixtures.GUARD;

import java.io.ByteArrayOutputStream;
import java.time.Duration;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.keelsat.Clause;
import org.keelsat.Cnf;
import org.keelsat.Limits;
import org.keelsat.Literal;
import org.keelsat.Model;
import org.keelsat.ProofFormat;
import org.keelsat.Solver;
import org.keelsat.SolverConfig;
import org.keelsat.StopReason;
import org.keelsat.core.simplify.Pace;
import org.keelsat.core.testing.Formulas;
import org.keelsat.core.util.IntList;
import org.keelsat.query.Explanations;
import org.keelsat.query.Export;
import org.keelsat.query.Outcome;
import org.keelsat.query.Queries;

/** The contracts of scopes, copies, enumeration, backbones and exports. */
class ScopesAndQueriesTest {
  private final Solver solver = Solver.create();

  @Test
  void popTakesBackAContradiction() {
    solver.add(1, 2).push().add(-1).push().add(-2);
    assertThat(solver.solve(3).failedAssumptions()).isEmpty();
    assertThat(solver.pop().backbone()).containsExactly(Literal.of(-1), Literal.of(2));
    assertThat(solver.pop().backbone()).isEmpty();
    assertThatIllegalStateException().isThrownBy(solver::pop).withMessageContaining("no scope");
    assertThat(solver.newVariable()).isEqualTo(Literal.of(4));
  }

  @Test
  void modelsOverLiteralsAreThoseOverTheirVariables() {
    solver.add(1, 2).add(-1, -2).add(3, 4);
    assertThat(solver.models(Literal.of(-1), Literal.of(2)))
        .map(model -> List.of(model.isTrue(1), model.isTrue(2)))
        .containsExactlyInAnyOrder(List.of(true, false), List.of(false, true));
  }

  @Test
  void questionsReadTheRightBitsWhereAWordEnds() {
    IntStream.rangeClosed(1, 130).forEach(variable -> solver.newVariable());
    IntStream.rangeClosed(1, 130)
        .filter(variable -> variable % 64 != 0)
        .forEach(variable -> solver.add(variable < 64 ? variable : -variable));
    solver.add(64, 128);
    assertThat(solver.models(63, 64, 127, 128))
        .map(model -> IntStream.of(63, 64, 127, 128).filter(model::isTrue).boxed().toList())
        .containsExactlyInAnyOrder(List.of(63, 64), List.of(63, 128), List.of(63, 64, 128));
    assertThat(solver.backbone()).hasSize(128).contains(Literal.of(63), Literal.of(-127));
  }

  @Test
  void everyQuestionRefusesZeroAndLeavesTheSolverUsable() {
    List<ThrowingCallable> questions =
        List.of(
            () -> Queries.of(solver).assuming(1, 0),
            () -> Queries.of(solver).over(0),
            () -> solver.models(0),
            () -> Explanations.minimalFailedAssumptions(solver, Limits.none(), 1, 0));
    questions.forEach(question -> assertThatIllegalArgumentException().isThrownBy(question));
    assertThat(solver.add(-1).backbone()).containsExactly(Literal.of(-1));
  }

  @Test
  void anInterruptedPropagationIsPartial() {
    solver.add(1).add(-1, 2);
    Thread.currentThread().interrupt();
    Outcome<?> outcome = Queries.of(solver).propagate();
    assertThat(Thread.interrupted()).isTrue();
    assertThat(outcome.isComplete()).isFalse();
    assertThat(Queries.of(solver).propagate().value().orElseThrow()).hasToString("[1, 2]");
  }

  @Test
  void poppedScopesAreReclaimed() {
    Workspace workspace = new Workspace(SolverConfig.builder().build(), Pace.NORMAL);
    Formulas.chain(1, 300).forEach(workspace::add);
    IntList clause = new IntList();
    for (int round = 0; round < 100_000; round++) {
      workspace.scopes.push();
      int helper = workspace.scopes.newHelper(Owners.NONE);
      for (int sign = 0; sign < 2; sign++) {
        clause.clear();
        clause.add(helper + sign);
        clause.add(workspace.users.externalLiteral(1 + round % 290));
        workspace.scopes.add(clause, Owners.NONE);
      }
      workspace.engine.store.budget.start(Limits.none());
      assertThat(workspace.solve(new int[0]).model().isTrue(1 + round % 290)).isTrue();
      workspace.pop();
    }
    assertThat(workspace.engine.store.variables.externalCount()).isLessThan(5000);
    assertThat(workspace.engine.store.arena.clauses().size()).isLessThan(5000);
    assertThat(workspace.scopes.clauses().size()).isLessThan(5000);
  }

  @Test
  void aCopyAndItsOriginalTakeOppositeUnits() {
    Solver copy = solver.add(1, 2).push().add(-2, 3).copy();
    assertThat(solver.add(-1).backbone()).extracting(Literal::toDimacs).containsExactly(-1, 2, 3);
    assertThat(copy.add(1).backbone()).containsExactly(Literal.of(1));
    assertThat(copy.pop().models().count()).isEqualTo(6);
  }

  @Test
  void declaredVariablesAreFree() {
    assertThat(solver.models().count()).isEqualTo(1);
    solver.add(Cnf.builder().declareVariables(3).add(1).build());
    assertThat(solver.models().map(Model::toString))
        .containsExactlyInAnyOrder("1 2 3", "1 -2 3", "1 2 -3", "1 -2 -3");
  }

  @Test
  void aHeaderCannotAskForBillionsOfVariables() {
    solver.add(Cnf.builder().declareVariables(2_000_000_000).add(1).build());
    assertThatIllegalStateException().isThrownBy(solver::models).withMessageContaining("declared");
    assertThat(solver.models(1, 2).count()).isEqualTo(2);
  }

  @Test
  void anAbandonedEnumerationLeavesEveryModel() {
    solver.add(1, 2, 3, 4);
    assertThat(solver.models().limit(5).count()).isEqualTo(5);
    assertThat(solver.models().count()).isEqualTo(15);
    assertThat(solver.models().parallel().count()).isEqualTo(15);
  }

  @Test
  void aProjectionRefusesOtherVariables() {
    Model model = solver.add(1, 2).models(1).findFirst().orElseThrow();
    assertThatIllegalArgumentException().isThrownBy(() -> model.isTrue(2));
    assertThatIllegalArgumentException().isThrownBy(() -> solver.models(-1));
    assertThat(solver.models(new int[0]).count()).isEqualTo(1);
    assertThat(solver.add(Clause.empty()).models(new int[0]).count()).isZero();
  }

  @Test
  void aStreamFailsOnceTheFormulaChanges() {
    Iterator<Model> models = solver.add(1, 2, 3).models().iterator();
    models.next();
    solver.add(-1);
    assertThatThrownBy(models::next).isInstanceOf(ConcurrentModificationException.class);
    assertThat(solver.models().count()).isEqualTo(3);
  }

  @Test
  void anInterruptBetweenTwoModelsEndsTheStream() {
    solver.add(IntStream.rangeClosed(1, 60).toArray());
    assertThatThrownBy(() -> solver.models().forEach(model -> solver.interrupt()))
        .isInstanceOf(CancellationException.class);
    assertThat(solver.models(1, 2).count()).isEqualTo(4);
  }

  @Test
  void theWorkForEachModelDoesNotGrow() {
    solver.add(IntStream.rangeClosed(1, 17).toArray());
    long[] ticks = solver.models().mapToLong(model -> solver.statistics().ticks()).toArray();
    assertThat(ticks).hasSize((1 << 17) - 1);
    assertThat(ticks[131_000] - ticks[121_000]).isLessThan(2 * ticks[10_000]);
  }

  @Test
  void aContradictionHasNoBackbone() {
    solver.add(1).add(-1);
    assertThatIllegalStateException().isThrownBy(solver::backbone).withMessageContaining("unsat");
    assertThat(Queries.of(solver).backbone().value()).isEmpty();
    assertThat(Queries.of(solver).propagate().value()).isEmpty();
  }

  @Test
  void anInterruptedBackboneThrows() {
    Solver endless = Fixtures.endless();
    endless.onProgress(statistics -> endless.interrupt());
    assertThatThrownBy(endless::backbone).isInstanceOf(CancellationException.class);
    assertThat(endless.solve(-GUARD).isSatisfiable()).isTrue();
  }

  @Test
  void aCutShortAnswerIsNeverWhole() {
    Queries queries = Queries.of(Fixtures.endless()).within(Limits.time(Duration.ofMillis(20)));
    for (Outcome<?> outcome :
        new Outcome<?>[] {queries.backbone(), queries.forEachModel(m -> true)}) {
      assertThat(outcome.stopReason()).isEqualTo(StopReason.TIME_LIMIT);
      assertThatIllegalStateException().isThrownBy(outcome::value).withMessageContaining("partial");
    }
  }

  @Test
  void anExportNumbersHelpersAboveTheUsersVariables() {
    solver.push().add(1, 2).pop().push().add(-7, 2);
    assertThat(Export.of(solver).formula())
        .isEqualTo(Cnf.builder().declareVariables(7).add(-7, 2, -8).add(8).build());
  }

  @Test
  void aVariableNamedAfterAProofTookItsNumberMovesOn() {
    solver.writeProof(new ByteArrayOutputStream(), ProofFormat.TEXT).push().add(1).add(-1).solve();
    solver.pop().add(2);
    Export export = Export.of(solver);
    assertThat(export.literal(-2)).isEqualTo(-3);
    assertThat(export.formula().clause(3)).isEqualTo(Clause.of(3));
  }
}
