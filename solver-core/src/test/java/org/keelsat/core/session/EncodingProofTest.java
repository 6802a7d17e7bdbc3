package org.keelsat.core.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.keelsat.Cnf;
import org.keelsat.ProofFormat;
import org.keelsat.Solver;
import org.keelsat.SolverConfig;
import org.keelsat.core.testing.ForwardChecker;
import org.keelsat.logic.Formula;
import org.keelsat.logic.Logic;
import org.keelsat.logic.Sum;
import org.keelsat.query.Export;

/** A refutation through helper variables checks against the export. */
class EncodingProofTest {
  private static final int[] VARIABLES = IntStream.rangeClosed(1, 12).toArray();

  @Test
  void cardinality() {
    assertProved(solver -> solver.addAtMost(4, VARIABLES).addAtLeast(5, VARIABLES));
    assertProved(solver -> solver.addAtMost(1, VARIABLES).addExactly(2, VARIABLES));
  }

  @Test
  void weightedSums() {
    long[] evenWeights = IntStream.of(VARIABLES).mapToLong(v -> 2L * v * v).toArray();
    assertProved(solver -> Logic.of(solver).add(Sum.of(evenWeights, VARIABLES).exactly(333)));
  }

  @Test
  void parityInAScope() {
    List<Formula> terms = IntStream.of(VARIABLES).mapToObj(Formula::of).toList();
    assertProved(
        solver -> Logic.of(solver.push().addExactly(4, VARIABLES)).add(Formula.oddOf(terms)));
  }

  private static void assertProved(Consumer<Solver> contradiction) {
    ByteArrayOutputStream proof = new ByteArrayOutputStream();
    Solver solver = Fixtures.hurried(SolverConfig.builder()).writeProof(proof, ProofFormat.BINARY);
    contradiction.accept(solver);
    assertThat(solver.solve().isUnsatisfiable()).isTrue();

    Cnf export = Export.of(solver).formula();
    ForwardChecker checker = new ForwardChecker(ProofFormat.BINARY);
    IntStream.range(0, export.clauseCount())
        .forEach(clause -> checker.addGiven(export.clause(clause).toDimacs()));
    assertThat(checker.refutes(new int[0])).as("refuted without a proof").isFalse();
    checker.checkSteps(proof.toByteArray());
    assertThat(checker.refutes(new int[0])).isTrue();
  }
}
