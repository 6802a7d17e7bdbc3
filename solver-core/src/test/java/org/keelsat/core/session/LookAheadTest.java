package org.keelsat.core.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.keelsat.core.session.Fixtures.counter;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.keelsat.Cnf;
import org.keelsat.Limits;
import org.keelsat.ProofFormat;
import org.keelsat.Result;
import org.keelsat.Solver;
import org.keelsat.SolverConfig;
import org.keelsat.Status;
import org.keelsat.Technique;
import org.keelsat.core.testing.Formulas;
import org.keelsat.core.testing.ForwardChecker;
import org.keelsat.core.testing.Oracle;

/** The look-ahead in the middle of a search, under assumptions and in scopes. */
class LookAheadTest {
  private static final int GUARD = 900;
  private static final int UNRELATED = 999;

  @Test
  void itsCoresAndProofsHoldFromOneQuestionToTheNext() {
    long nodes = 0;
    int refuted = 0;
    for (int seed = 0; seed < 10; seed++) {
      Random random = new Random(seed);
      List<int[]> clauses = new ArrayList<>(uniform(random, 60, 220));
      clauses.addAll(Formulas.guarded(GUARD, uniform(random, 60, 20)));
      clauses.add(new int[] {-(GUARD + 1), GUARD});
      ByteArrayOutputStream proof = new ByteArrayOutputStream();
      SolverConfig.Builder config =
          seed % 2 == 0 ? Fixtures.only(Technique.LOOK_AHEAD) : SolverConfig.builder();
      Solver solver = Fixtures.hurried(config).writeProof(proof, ProofFormat.BINARY);
      solver.add(Formulas.cnf(clauses));
      ForwardChecker checker = new ForwardChecker(ProofFormat.BINARY);
      clauses.forEach(checker::addGiven);
      for (int question = 0; question < 8; question++) {
        int[] assumed = {UNRELATED, literal(random, 60), GUARD + 1, literal(random, 60)};
        Result result = solveInSlices(solver, assumed, random);
        checker.checkSteps(proof.toByteArray());
        proof.reset();
        if (result.isSatisfiable()) {
          Oracle.assertSatisfies(result.model(), clauses);
          assertThat(IntStream.of(assumed)).allMatch(result.model()::isTrue);
        } else if (result.isUnsatisfiable()) {
          int[] core = Fixtures.failed(result);
          assertThat(core).doesNotContain(UNRELATED);
          assertThat(Oracle.isSatisfiable(clauses, core)).isFalse();
          assertThat(checker.refutes(core)).isTrue();
          refuted++;
        }
      }
      nodes += counter(solver, "look-ahead-nodes");
    }
    assertThat(nodes).isGreaterThan(100);
    assertThat(refuted).isBetween(10, 70);
  }

  /** Clause learning alone takes over 150 million ticks on this formula. */
  @Test
  void itCopiesTheFormulaBeforeAnEarlyEliminationLengthensItsClauses() {
    Random random = new Random(7);
    Solver solver = Solver.create();
    for (int i = 0; i < 4520; i++) {
      IntStream variables = random.ints(1, 401).distinct().limit(3);
      solver.add(variables.map(v -> random.nextDouble() < 0.8 ? v : -v).toArray());
    }
    assertThat(solver.solve(Limits.ticks(100_000_000)).isUnsatisfiable()).isTrue();
    assertThat(counter(solver, "eliminated-variables")).isPositive();
  }

  @Test
  void aTreeDoesNotOutliveItsScope() {
    Random random = new Random(1);
    Solver solver = Fixtures.hurried(SolverConfig.builder());
    for (int round = 0; round < 30; round++) {
      solver.push().add(Formulas.cnf(uniform(random, 80, 400)));
      solver.solve(Limits.conflicts(1 + round));
      solver.pop().push().add(Formulas.cnf(Formulas.planted(80, 340, round)));
      assertThat(solver.solve().isSatisfiable()).isTrue();
      solver.pop();
    }
    assertThat(counter(solver, "look-ahead-nodes")).isGreaterThan(30);
  }

  @Test
  void aScopeOrAnAssumptionCostsLittleMoreThanAPlainSolve() {
    Cnf formula = Formulas.cnf(uniform(new Random(1), 220, 980));
    Solver plain = Solver.create().add(formula);
    Solver scoped = Solver.create().push().add(formula);
    Solver assuming = Solver.create().add(formula);
    assertThat(List.of(plain.solve(), scoped.solve(), assuming.solve(UNRELATED)))
        .allMatch(Result::isUnsatisfiable);
    long once = plain.statistics().ticks();
    assertThat(scoped.statistics().ticks()).isLessThan(3 * once / 2);
    assertThat(assuming.statistics().ticks()).isLessThan(3 * once / 2);

    assertThat(scoped.pop().push().add(formula).solve().isUnsatisfiable()).isTrue();
    assertThat(scoped.statistics().ticks()).isLessThan(3 * once);
  }

  /** One question in four is given up half-way. */
  private static Result solveInSlices(Solver solver, int[] assumed, Random random) {
    Result result = solver.solve(Limits.conflicts(3), assumed);
    for (int left = random.nextInt(4) == 0 ? 1 : Integer.MAX_VALUE;
        left > 0 && result.status() == Status.UNKNOWN;
        left--) {
      result = solver.solve(Limits.conflicts(3), assumed);
    }
    return result;
  }

  private static List<int[]> uniform(Random random, int variables, int count) {
    List<int[]> clauses = new ArrayList<>();
    while (clauses.size() < count) {
      IntStream chosen = random.ints(1, variables + 1).distinct().limit(3);
      clauses.add(chosen.map(v -> random.nextBoolean() ? v : -v).toArray());
    }
    return clauses;
  }

  private static int literal(Random random, int variables) {
    return (1 + random.nextInt(variables)) * (random.nextBoolean() ? 1 : -1);
  }
}
