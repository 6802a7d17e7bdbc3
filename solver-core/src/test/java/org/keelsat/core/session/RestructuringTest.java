package org.keelsat.core.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.keelsat.core.session.Fixtures.counter;
import static org.keelsat.core.session.Fixtures.only;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.keelsat.Limits;
import org.keelsat.Literal;
import org.keelsat.Model;
import org.keelsat.ProofFormat;
import org.keelsat.Solver;
import org.keelsat.SolverConfig;
import org.keelsat.Status;
import org.keelsat.Technique;
import org.keelsat.core.testing.Formulas;
import org.keelsat.core.testing.ForwardChecker;
import org.keelsat.core.testing.Oracle;

/** Formulas that clause learning alone cannot do, and that one technique makes easy. */
class RestructuringTest {
  private static final Limits FEW = Limits.conflicts(2000);

  private static Solver refuted(List<int[]> clauses, Limits limits, SolverConfig.Builder config) {
    ByteArrayOutputStream proof = new ByteArrayOutputStream();
    Solver solver = Solver.create(config.build()).writeProof(proof, ProofFormat.BINARY);
    assertThat(solver.add(Formulas.cnf(clauses)).solve(limits).isUnsatisfiable()).isTrue();
    ForwardChecker checker = new ForwardChecker(ProofFormat.BINARY);
    clauses.forEach(checker::addGiven);
    checker.checkSteps(proof.toByteArray());
    assertThat(checker.refutes(new int[0])).isTrue();
    return solver;
  }

  private static Status withoutTechniques(List<int[]> clauses) {
    return Solver.create(only().build()).add(Formulas.cnf(clauses)).solve(FEW).status();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void anOddChargeOnAGraphFallsToGaussJordan(int seed) {
    List<int[]> clauses = Formulas.tseitin(24, true, seed);

    refuted(clauses, FEW, only(Technique.GAUSS_JORDAN));
    assertThat(withoutTechniques(clauses)).isEqualTo(Status.UNKNOWN);
  }

  @Test
  void gaussJordanLeavesASolutionOfADenseSystemInTheSavedValues() {
    Random random = new Random(1);
    List<int[]> clauses = new ArrayList<>();
    for (int row = 0; row < 190; row++) {
      int[] variables = random.ints(1, 201).distinct().limit(5).toArray();
      // The hidden solution makes the multiples of three true.
      boolean odd = IntStream.of(variables).filter(v -> v % 3 == 0).count() % 2 == 1;
      clauses.addAll(Formulas.parity(variables, odd));
    }

    Oracle.assertSatisfies(Solver.create().add(Formulas.cnf(clauses)).solve(FEW).model(), clauses);
    assertThat(withoutTechniques(clauses)).isEqualTo(Status.UNKNOWN);
  }

  @Test
  void aMiterFallsToSweeping() {
    List<int[]> clauses = Formulas.miter(40, 200, 1);

    assertThat(counter(refuted(clauses, FEW, only(Technique.SWEEPING)), "swept-equivalences"))
        .isGreaterThan(100);
    assertThat(withoutTechniques(clauses)).isEqualTo(Status.UNKNOWN);
  }

  @Test
  void addedVariablesStayOutOfModelsAndOfTheUsersNumbers() {
    List<int[]> clauses = new ArrayList<>(Formulas.guarded(100, Formulas.pigeons(8)));
    Solver solver = Solver.create().add(Formulas.cnf(clauses));
    assertThat(solver.solve(100).isUnsatisfiable()).isTrue();
    assertThat(counter(solver, "added-variables")).isPositive();

    assertThat(solver.newVariable().variable()).isEqualTo(101);
    for (Solver each : List.of(solver.copy(), solver)) {
      Model model = each.add(101, 102).add(-102).solve(1, 9, 17).model();
      Oracle.assertSatisfies(model, clauses);
      assertThat(IntStream.rangeClosed(101, 200).filter(model::isTrue)).containsExactly(101);
      assertThat(each.backbone())
          .containsExactly(Literal.of(-100), Literal.of(101), Literal.of(-102));
    }
  }

  @Test
  void aProofWithAddedVariablesChecks() {
    Solver solver =
        refuted(Formulas.pigeons(7), Limits.conflicts(20_000), only(Technique.VARIABLE_ADDITION));

    assertThat(counter(solver, "added-variables")).isPositive();
  }

  @Test
  void eliminationLeavesAddedVariablesAlone() {
    SolverConfig config =
        only(Technique.VARIABLE_ADDITION, Technique.ELIMINATION)
            .tune("elimination-interval", 8000)
            .tune("first-round", 1)
            .build();
    Solver solver = Solver.create(config).add(Formulas.cnf(Formulas.pigeons(12)));
    int[] all = IntStream.rangeClosed(1, 13 * 12).toArray();
    // A variable that has been assumed stays, so only a helper could go.
    solver.solve(all);
    solver.solve(Limits.conflicts(40_000));

    assertThat(counter(solver, "added-variables")).isPositive();
    assertThat(counter(solver, "eliminated-variables")).isZero();
  }
}
