package org.keelsat.core.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.keelsat.Cnf;
import org.keelsat.Limits;
import org.keelsat.ProofFormat;
import org.keelsat.Result;
import org.keelsat.Solver;
import org.keelsat.SolverConfig;
import org.keelsat.Status;
import org.keelsat.core.simplify.Pace;
import org.keelsat.core.testing.AtMostTheory;
import org.keelsat.core.testing.AtMostTheory.Temper;
import org.keelsat.core.testing.Formulas;
import org.keelsat.core.testing.ForwardChecker;

/** What the search promises a theory, beyond the right answers that the random lives check. */
class TheoriesTest {
  private static final int HOLES = 5;

  private final Workspace workspace = new Workspace(SolverConfig.builder().build(), new Pace(0.01));
  private final Solver solver = new Session(workspace);
  private final ScopedTheories theories = new ScopedTheories(workspace);

  @ParameterizedTest
  @EnumSource
  void pigeonsAreRefutedWithAProofFromTheClausesThatWereAskedFor(Temper temper) {
    ByteArrayOutputStream proof = new ByteArrayOutputStream();
    ForwardChecker checker = new ForwardChecker(ProofFormat.TEXT);
    solver.writeProof(proof, ProofFormat.TEXT);
    for (int pigeon = 0; pigeon <= HOLES; pigeon++) {
      int[] somewhere = IntStream.rangeClosed(pigeon * HOLES + 1, (pigeon + 1) * HOLES).toArray();
      solver.add(somewhere);
      checker.addGiven(somewhere);
    }
    for (int hole = 1; hole <= HOLES; hole++) {
      theories.add(1, IntStream.iterate(hole, v -> v + HOLES).limit(HOLES + 1).toArray(), temper);
    }

    assertThat(solver.solve().status()).isEqualTo(Status.UNSATISFIABLE);
    theories.passInputsTo(checker);
    checker.checkSteps(proof.toByteArray());
    assertThat(checker.refutes(new int[0])).isTrue();
  }

  @Test
  void aLiteralIsExplainedOnlyWhenAnAnswerRestsOnIt() {
    AtMostTheory theory = theories.add(2, IntStream.rangeClosed(1, 50).toArray(), Temper.EAGER);

    assertThat(solver.solve(1, 2).model().isTrue(-50)).isTrue();
    assertThat(theory.implications).isEqualTo(48);
    assertThat(theory.explanations).isZero();

    assertThat(Fixtures.failed(solver.solve(1, 60, 2, 7))).containsExactly(1, 2, 7);
    assertThat(theory.explanations).isOne();
  }

  @Test
  void aRepairedModelDoesNotPassOverATheory() {
    solver.add(Formulas.cnf(Formulas.chain(10, 200))).add(1, 2, 3);
    IntStream.range(10, 30).forEach(variable -> solver.solve(1, 2, variable));
    assertThat(Fixtures.counter(solver, "repaired-models")).isPositive();

    theories.add(1, new int[] {1, 2}, Temper.ONLY_CHECKS);
    assertThat(solver.solve(1).model().isTrue(2)).isFalse();
  }

  /** The theory sleeps until the hint wakes it, and then implies what the assumptions alone do. */
  @Test
  void aConflictUnderHintsThatRestsOnNoneIsLearnedFrom() {
    solver.add(2, 5).add(2, -5);
    theories.add(1, new int[] {1, 2, 3, 4}, Temper.FITFUL);

    Result result = solver.hint(-4).solve(Limits.conflicts(5), -3, 1);
    assertThat(result.status()).isEqualTo(Status.UNSATISFIABLE);
    assertThat(Fixtures.failed(result)).containsExactly(1);
  }

  @Test
  void aTheoryThatIsGoneCostsNoTick() {
    Solver plain = new Session(SolverConfig.builder().build(), new Pace(0.01));
    Cnf pigeons = Formulas.cnf(Formulas.pigeons(6));
    solver.add(pigeons);
    AtMostTheory theory = theories.add(1, new int[] {1, 9, 17}, Temper.EAGER);
    workspace.engine.removeTheory(theory, theory.observed());

    assertThat(solver.solve().status()).isEqualTo(plain.add(pigeons).solve().status());
    assertThat(solver.statistics().counters()).isEqualTo(plain.statistics().counters());
  }
}
