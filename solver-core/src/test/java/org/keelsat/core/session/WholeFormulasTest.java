package org.keelsat.core.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.keelsat.Cnf;
import org.keelsat.ProofFormat;
import org.keelsat.Result;
import org.keelsat.Solver;
import org.keelsat.SolverConfig;
import org.keelsat.core.simplify.Pace;
import org.keelsat.core.store.Invariants;
import org.keelsat.core.testing.Formulas;
import org.keelsat.core.testing.Oracle;
import org.keelsat.query.Export;

/** A formula that comes whole is held without a copy. */
class WholeFormulasTest {
  private static final int STEP_VARIABLES = 60;

  /** Beyond a thousand formulas, the later ones are copied. */
  @ParameterizedTest
  @ValueSource(ints = {1, 3, 1500})
  void exportsAreThoseOfSingleClausesThroughScopesAndCopies(int formulas) {
    List<Consumer<Solver>> calls =
        List.of(
            Solver::push,
            solver -> solver.add(Formulas.cnf(Formulas.chain(5, 9))),
            Solver::push,
            solver -> solver.add(7, -8),
            Solver::pop,
            Solver::pop,
            solver -> solver.add(-3, 4));
    for (int done = 0; done <= calls.size(); done++) {
      Solver whole = Solver.create();
      Solver single = Solver.create();
      for (int i = 0; i < formulas; i++) {
        List<int[]> part = List.of(new int[] {-i - 2, i + 1, i + 1}, new int[] {i + 3, -i - 1});
        whole.add(Formulas.cnf(part));
        part.forEach(single::add);
      }
      for (int i = 0; i < calls.size(); i++) {
        if (i == done) {
          assertThat(Export.of(whole.copy()).formula()).isEqualTo(Export.of(single).formula());
        }
        calls.get(i).accept(whole);
        calls.get(i).accept(single);
      }
      assertThat(Export.of(whole).formula()).isEqualTo(Export.of(single).formula());
    }
  }

  /**
   * As in planning, each step brings new variables, and units among the clauses that they touch.
   */
  @Test
  void everyStepOfAnUnrollingAgreesWithSat4j() {
    int[] answers = new int[2];
    for (int seed = 0; seed < 30; seed++) {
      Random random = new Random(seed);
      Workspace workspace =
          new Workspace(SolverConfig.builder().build(), new Pace(seed % 2 + 0.002));
      Solver solver = new Session(workspace);
      List<int[]> clauses = new ArrayList<>();
      for (int step = 0; step < 12; step++) {
        List<int[]> more = new ArrayList<>();
        for (int left = 160; left > 0; left--) {
          int size = random.nextInt(50) == 0 ? 1 : 2 + Math.min(2, random.nextInt(8));
          more.add(literals(random, step, size));
        }
        solver.add(Formulas.cnf(more));
        clauses.addAll(more);
        int[] assumed = literals(random, step, random.nextInt(12));
        Result result = solver.solve(assumed);
        assertThat(result.isSatisfiable()).isEqualTo(Oracle.isSatisfiable(clauses, assumed));
        if (result.isSatisfiable()) {
          Oracle.assertSatisfies(result.model(), clauses);
          Invariants.check(workspace.engine.store);
        }
        answers[result.isSatisfiable() ? 1 : 0]++;
      }
    }
    assertThat(IntStream.of(answers)).allMatch(count -> count > 50);
  }

  @Test
  void sparseNumbersTakeRoomOnlyForTheVariablesThatAreNamed() {
    Workspace workspace = new Workspace(SolverConfig.builder().build(), Pace.NORMAL);
    Cnf.Builder formula = Cnf.builder();
    IntStream.range(0, 50_000).forEach(i -> formula.add(1000 + i % 99 * 1000, 100_000));
    new Session(workspace).add(formula.build());
    assertThat(workspace.engine.store.assignment.trail().length).isLessThan(1000);
  }

  /** The first clause is shortened, so the proof names the selector before the others are read. */
  @Test
  void aProofLendsNoNumberOfTheFormulaThatIsBeingAdded() {
    Solver solver = Solver.create().writeProof(OutputStream.nullOutputStream(), ProofFormat.TEXT);
    Cnf.Builder formula = Cnf.builder().add(1, 1, 2);
    Formulas.chain(1, 3000).forEach(formula::add);
    Export export = Export.of(solver.push().add(formula.build()));
    assertThat(IntStream.rangeClosed(1, 3000)).allMatch(number -> export.literal(number) == number);
  }

  private static int[] literals(Random random, int step, int count) {
    int first = 1 + Math.max(0, step * STEP_VARIABLES - STEP_VARIABLES / 3);
    return random
        .ints(count, first, 1 + (step + 1) * STEP_VARIABLES)
        .map(variable -> random.nextBoolean() ? variable : -variable)
        .toArray();
  }
}
