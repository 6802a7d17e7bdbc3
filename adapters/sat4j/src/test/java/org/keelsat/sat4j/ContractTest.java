package org.keelsat.sat4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.keelsat.sat4j.Problems.clauses;
import static org.keelsat.sat4j.Problems.loaded;
import static org.keelsat.sat4j.Problems.vec;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.keelsat.Solver;
import org.sat4j.core.ConstrGroup;
import org.sat4j.specs.Constr;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.IConstr;
import org.sat4j.specs.ISolver;
import org.sat4j.specs.TimeoutException;

/** What Sat4j's Javadoc promises. Each parameterized test also runs on Sat4j, to confirm it. */
class ContractTest {
  private static final List<int[]> HARD = clauses(1, 4500, 3, 1000);

  static Stream<ISolver> solvers() {
    return Stream.of(org.sat4j.minisat.SolverFactory.newDefault(), KeelSat4jCore.newSolver());
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void eachTimeOutThrowsAndTheSolverGoesOn(ISolver solver) throws Exception {
    loaded(solver, 1000, HARD);
    assertThat(solver.getTimeoutMs()).isEqualTo(Integer.MAX_VALUE);
    solver.setTimeout(7);
    assertThat(solver.getTimeoutMs()).isEqualTo(7000);
    solver.setTimeoutMs(20);
    assertThatThrownBy(solver::isSatisfiable).isInstanceOf(TimeoutException.class);
    solver.setTimeoutOnConflicts(50);
    assertThatThrownBy(solver::isSatisfiable).isInstanceOf(TimeoutException.class);
    assertThat(solver.getTimeout()).isEqualTo(50);
    assertThat(solver.getStat().get("conflicts").longValue()).isGreaterThanOrEqualTo(50);
    assertThatThrownBy(solver::getTimeoutMs).isInstanceOf(UnsupportedOperationException.class);
    assertThat(solver.isSatisfiable(vec(1, -1))).isFalse();
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void globalCallsShareTheirTimeOut(ISolver solver) throws Exception {
    solver.setTimeoutOnConflicts(500);
    Random random = new Random(1);
    assertThatThrownBy(
            () -> {
              for (int i = 0; i < 2000; i++) {
                // New variables keep the calls from ending by what has been learned.
                int first = solver.realNumberOfVariables();
                int selector = first + 41;
                for (int[] clause : clauses(random.nextLong(), 200, 3, 40)) {
                  solver.addClause(
                      vec(Arrays.stream(clause).map(l -> l + Integer.signum(l) * first).toArray())
                          .push(selector));
                }
                solver.isSatisfiable(vec(-selector), true);
                solver.addClause(vec(selector));
              }
            })
        .isInstanceOf(TimeoutException.class);
    assertThat(solver.getStat().get("conflicts").longValue()).isBetween(500L, 600L);
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void expiryStopsTheRunningCallAlone(ISolver solver) throws Exception {
    solver.expireTimeout();
    assertThat(solver.isSatisfiable()).isTrue();
    loaded(solver, 1000, HARD);
    FutureTask<Boolean> call = new FutureTask<>(solver::isSatisfiable);
    Thread thread = new Thread(call);
    thread.start();
    while (thread.isAlive()) {
      solver.expireTimeout();
      thread.join(20);
    }
    assertThatThrownBy(call::get).hasCauseInstanceOf(TimeoutException.class);
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void aModelHasTheVariablesInUse(ISolver solver) throws Exception {
    solver.newVar(4);
    assertThatThrownBy(solver::model).isInstanceOf(UnsupportedOperationException.class);
    solver.addClause(vec(2));
    solver.addClause(vec(-solver.nextFreeVarId(true)));
    assertThat(solver.findModel(vec(-4))).containsExactly(2, -4);
    solver.registerLiteral(1);
    assertThat(solver.modelWithInternalVariables()).containsExactly(2, -4, -5);
    assertThat(solver.findModel()).hasSize(3);
    assertThatThrownBy(() -> solver.model(6)).isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> solver.newVar(9)).isInstanceOf(IllegalStateException.class);
    assertThat(solver.findModel(vec(-2))).isNull();
    assertThatThrownBy(solver::model).isInstanceOf(UnsupportedOperationException.class);
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void badCallsAreRefusedAndResetForgets(ISolver solver) throws Exception {
    IConstr first = solver.addClause(vec(1, 2));
    ConstrGroup one = (ConstrGroup) solver.addExactly(vec(1, 2, 3), 1);
    assertThatThrownBy(() -> solver.removeSubsumedConstr(first))
        .isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> solver.removeConstr(null))
        .isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> solver.addClause(vec(1, 0)))
        .isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> solver.addClause(vec())).isInstanceOf(ContradictionException.class);
    assertThatThrownBy(() -> solver.addAtLeast(vec(1, 2), 3))
        .isInstanceOf(ContradictionException.class);
    assertThat(solver.isSatisfiable(vec(1, 2))).isFalse();
    one.removeFrom(solver);
    assertThat(solver.isSatisfiable(vec(1, 2))).isTrue();
    assertThat(solver.nConstraints()).isEqualTo(1);
    solver.reset();
    assertThat(List.of(solver.nVars(), solver.nConstraints())).containsOnly(0);
    assertThat(solver.isSatisfiable(vec(-1, -2))).isTrue();
  }

  @Test
  void theLongestTimeOutDoesNotOverflow() throws Exception {
    ISolver solver = loaded(KeelSat4j.newSolver(), 100, clauses(2, 600, 3, 100));
    solver.setTimeoutMs(Long.MAX_VALUE);
    assertThat(solver.isSatisfiable(true)).isFalse();
  }

  @Test
  void aRefusalSaysWhy() {
    assertThatThrownBy(() -> KeelSat4j.newSolver().addConstr(Constr.TAUTOLOGY))
        .isInstanceOf(UnsupportedOperationException.class)
        .hasMessageContaining("Propagator");
  }

  @Test
  void aProgramThatNeverRemovesPaysNoTick() throws Exception {
    List<int[]> clauses = clauses(3, 600, 3, 200);
    ISolver adapted = loaded(KeelSat4j.newSolver(), 200, clauses);
    Solver plain = Solver.create();
    clauses.forEach(plain::add);
    for (int[] query : clauses(4, 100, 5, 200)) {
      assertThat(adapted.isSatisfiable(vec(query))).isEqualTo(plain.solve(query).isSatisfiable());
    }
    assertThat(adapted.getStat().get("ticks")).isEqualTo(plain.statistics().ticks());
  }

  @Test
  void loopsOfRemovalsSeldomRebuild() throws Exception {
    ISolver solver = KeelSat4j.newSolver();
    List<IConstr> handles = new ArrayList<>();
    for (int[] clause : clauses(5, 900, 3, 600)) {
      handles.add(solver.addClause(vec(clause)));
    }
    for (int[] clause : clauses(6, 300, 3, 600)) {
      IConstr temporary = solver.addClause(vec(clause));
      assertThat(solver.isSatisfiable()).isTrue();
      solver.removeConstr(temporary);
    }
    assertThat(solver.getStat().get("rebuilds").longValue()).isLessThan(10);
    for (IConstr handle : handles.subList(0, 300)) {
      solver.removeConstr(handle);
      assertThat(solver.isSatisfiable()).isTrue();
    }
    assertThat(solver.getStat().get("rebuilds").longValue()).isLessThan(30);
  }

  @Test
  void aConstraintHoldsAndIsRemovableAfterItsGuardIsDropped() throws Exception {
    ISolver solver = KeelSat4j.newSolver();
    for (long round = 0; round < 3; round++) {
      IConstr unit = solver.addClause(vec(1));
      for (int i = 0; i < 1000; i++) {
        assertThat(solver.isSatisfiable(vec(-1))).isFalse();
      }
      solver.removeConstr(unit);
      assertThat(solver.isSatisfiable(vec(-1))).isTrue();
      assertThat(solver.getStat().get("rebuilds")).isEqualTo(round + 1);
    }
  }
}
