package org.keelsat.core.session;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.keelsat.core.session.Fixtures.counter;
import static org.keelsat.core.session.Fixtures.only;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.keelsat.Limits;
import org.keelsat.ProofFormat;
import org.keelsat.Request;
import org.keelsat.Solver;
import org.keelsat.SolverConfig;
import org.keelsat.Status;
import org.keelsat.Technique;
import org.keelsat.core.testing.Formulas;
import org.keelsat.core.testing.ForwardChecker;

/** The steps of Gauss-Jordan elimination check, and are few. */
class ParityProofTest {
  private static final int FIRST_PIGEON = 1000;

  private record Proof(List<String> steps, long conclusions) {
    int largestVariable() {
      return steps.stream()
          .flatMap(step -> Stream.of(step.replaceAll("[d-]", "").strip().split(" ", -1)))
          .mapToInt(Integer::parseInt)
          .max()
          .orElseThrow();
    }
  }

  private static Solver solver(ByteArrayOutputStream proof) {
    SolverConfig config =
        only(Technique.GAUSS_JORDAN).tune("first-round", 1).tune("gauss-effort", 100).build();
    return Solver.create(config).writeProof(proof, ProofFormat.TEXT);
  }

  private static Proof checkedProof(List<int[]> clauses) {
    ByteArrayOutputStream proof = new ByteArrayOutputStream();
    return checkRefutation(solver(proof).add(Formulas.cnf(clauses)), clauses, proof);
  }

  private static Proof checkRefutation(
      Solver solver, List<int[]> clauses, ByteArrayOutputStream proof) {
    assertThat(solver.solve(Limits.conflicts(50_000)).isUnsatisfiable()).isTrue();
    ForwardChecker checker = new ForwardChecker(ProofFormat.TEXT);
    clauses.forEach(checker::addGiven);
    checker.checkSteps(proof.toByteArray());
    assertThat(checker.refutes(new int[0])).isTrue();
    return new Proof(
        proof.toString(US_ASCII).lines().toList(), counter(solver, "parity-conclusions"));
  }

  /** Five pigeons, on the last variables, give the search the conflicts for a first round. */
  private static List<int[]> pigeons() {
    return new ArrayList<>(
        Formulas.pigeons(4).stream()
            .map(c -> IntStream.of(c).map(l -> l + Integer.signum(l) * FIRST_PIGEON).toArray())
            .toList());
  }

  @Test
  void twoEqualChainsTakeFewStepsForEachLinkAndNoNewVariable() {
    int links = 100;
    List<int[]> clauses = pigeons();
    for (int link = 1; link <= links; link++) {
      for (int chain : new int[] {200, 400}) {
        int before = link == 1 ? 200 : chain + link - 1;
        clauses.addAll(Formulas.parity(new int[] {before, link, chain + link}, false));
      }
    }
    Proof proof = checkedProof(clauses);
    assertThat(proof.conclusions).isEqualTo(links);
    assertThat(proof.steps).hasSizeLessThan(100 * links);
    assertThat(proof.largestVariable()).isEqualTo(FIRST_PIGEON + 20);
  }

  @Test
  void aWideSumTakesNewVariables() {
    assertThat(checkedProof(Formulas.tseitin(60, true, 1)).largestVariable()).isGreaterThan(120);
  }

  @Test
  void aCallThatStopsInsideAProofLeavesItValid() {
    List<int[]> clauses = Formulas.tseitin(60, true, 1);
    ByteArrayOutputStream proof = new ByteArrayOutputStream();
    Solver solver = solver(proof).add(Formulas.cnf(clauses));
    assertThat(solver.solve(Request.of().until(() -> proof.size() > 0)).status())
        .isEqualTo(Status.UNKNOWN);
    assertThat(counter(solver, "parity-conclusions")).isZero();
    checkRefutation(solver, clauses, proof);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void theUnitsAndEquivalencesOfARandomSystemCheck(int seed) {
    Random random = new Random(seed);
    List<int[]> clauses = pigeons();
    for (int row = 0; row < 39; row++) {
      int[] variables = random.ints(1, 41).distinct().limit(3 + row % 2).toArray();
      // The hidden solution makes the multiples of three true.
      boolean odd = IntStream.of(variables).filter(v -> v % 3 == 0).count() % 2 == 1;
      clauses.addAll(Formulas.parity(variables, odd));
    }
    assertThat(checkedProof(clauses).conclusions).isGreaterThan(10);
  }
}
