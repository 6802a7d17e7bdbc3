package org.keelsat.core.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.keelsat.core.session.Fixtures.counter;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.keelsat.Limits;
import org.keelsat.ProofFormat;
import org.keelsat.Result;
import org.keelsat.Solver;
import org.keelsat.SolverConfig;
import org.keelsat.Technique;
import org.keelsat.core.simplify.Pace;
import org.keelsat.core.testing.Formulas;
import org.keelsat.core.testing.ForwardChecker;
import org.keelsat.core.testing.Oracle;

/** Workers that join once the first search has eliminated, fixed and freed variables. */
class LateWorkersTest {
  private static final int VARIABLES = 130;
  private static final int GUARD = 200;

  /** Workers wake after 10 conflicts of one call, and elimination starts after 40 of all. */
  private static final Pace PACE = new Pace(0.02);

  private static final Limits TOO_SHORT_TO_WAKE = Limits.conflicts(8);

  @Test
  @Tag("slow")
  void answersAndProofsHoldWhenEliminatedVariablesComeBack() {
    long workerAnswers = 0;
    for (int seed = 0; seed < 30; seed++) {
      Random random = new Random(seed);
      List<int[]> clauses = formula(seed);
      ByteArrayOutputStream proof = new ByteArrayOutputStream();
      Solver solver = solver(seed);
      solver.writeProof(proof, ProofFormat.BINARY);
      simplifyAlone(solver.add(Formulas.cnf(clauses)));
      List<int[]> cores = new ArrayList<>();
      for (int call = 0; call < 8; call++) {
        Result result = check(solver, clauses, literals(random, call));
        if (result.isUnsatisfiable()) {
          cores.add(Fixtures.failed(result));
        }
      }
      assertThat(solver.solve(GUARD).isUnsatisfiable()).isTrue();
      ForwardChecker checker = new ForwardChecker(ProofFormat.BINARY);
      clauses.forEach(checker::addGiven);
      checker.checkSteps(proof.toByteArray());
      assertThat(checker.refutes(new int[] {GUARD})).isTrue();
      assertThat(cores).noneMatch(core -> Oracle.isSatisfiable(clauses, core));
      workerAnswers += counter(solver, "worker-answers");
    }
    assertThat(workerAnswers).isPositive();
  }

  /** The helpers of popped scopes are false when the workers join, and selectors again later. */
  @Test
  void aFreedHelperIsNotInheritedAsFalse() {
    for (int seed = 0; seed < 10; seed++) {
      List<int[]> clauses = formula(seed);
      Solver solver = solver(seed).add(Formulas.cnf(clauses));
      solver.push().push().push().pop().pop().pop();
      simplifyAlone(solver);
      assertThat(counter(solver, "compactions")).isPositive();
      solver.push().solve(Limits.conflicts(30), GUARD);
      assertThat(counter(solver, "worker-ticks")).isPositive();
      for (int scope = 1; scope <= 2; scope++) {
        List<int[]> more = shifted(Formulas.planted(VARIABLES, 560, seed + scope), 1000 * scope);
        clauses.addAll(more);
        check(solver.push().add(Formulas.cnf(more)), clauses);
      }
    }
  }

  private static Solver solver(long seed) {
    SolverConfig.Builder config =
        SolverConfig.builder().threads(3).deterministic(true).executor(Runnable::run).seed(seed);
    return new Session(config.disable(Technique.MODEL_REPAIR).build(), PACE);
  }

  /** Satisfiable unless the guard is assumed, with gates to eliminate and a fixed variable. */
  private static List<int[]> formula(long seed) {
    List<int[]> clauses = new ArrayList<>(Formulas.planted(VARIABLES, 520, seed));
    clauses.addAll(Formulas.guarded(GUARD, shifted(Formulas.pigeons(6), GUARD)));
    Random random = new Random(seed);
    for (int gate = VARIABLES + 1; gate < GUARD - 1; gate++) {
      int first = 1 + random.nextInt(gate - 1);
      int second = -1 - random.nextInt(gate - 1);
      clauses.add(new int[] {-gate, first});
      clauses.add(new int[] {-gate, second});
      clauses.add(new int[] {gate, -first, -second});
    }
    clauses.add(new int[] {GUARD - 1});
    return clauses;
  }

  private static List<int[]> shifted(List<int[]> clauses, int offset) {
    for (int[] clause : clauses) {
      for (int i = 0; i < clause.length; i++) {
        clause[i] += Integer.signum(clause[i]) * offset;
      }
    }
    return clauses;
  }

  private static int[] literals(Random random, int count) {
    return random.ints(count, 1, GUARD).map(v -> random.nextBoolean() ? v : -v).toArray();
  }

  private static void simplifyAlone(Solver solver) {
    for (int call = 0; call < 10; call++) {
      solver.solve(TOO_SHORT_TO_WAKE, GUARD);
    }
    assertThat(counter(solver, "eliminated-variables")).isPositive();
    assertThat(counter(solver, "worker-ticks")).isZero();
  }

  private static Result check(Solver solver, List<int[]> clauses, int... assumptions) {
    Result result = solver.solve(assumptions);
    assertThat(result.isSatisfiable()).isEqualTo(Oracle.isSatisfiable(clauses, assumptions));
    if (result.isSatisfiable()) {
      Oracle.assertSatisfies(result.model(), clauses);
    }
    return result;
  }
}
