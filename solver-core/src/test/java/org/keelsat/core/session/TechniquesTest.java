package org.keelsat.core.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.keelsat.core.session.Fixtures.GUARD;
import static org.keelsat.core.session.Fixtures.counter;
import static org.keelsat.core.session.Fixtures.failed;
import static org.keelsat.core.session.Fixtures.hurried;
import static org.keelsat.core.session.Fixtures.only;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.keelsat.Cnf;
import org.keelsat.Limits;
import org.keelsat.Model;
import org.keelsat.ProofFormat;
import org.keelsat.Solver;
import org.keelsat.SolverConfig;
import org.keelsat.Status;
import org.keelsat.Technique;
import org.keelsat.core.testing.Formulas;
import org.keelsat.core.testing.ForwardChecker;
import org.keelsat.core.testing.Oracle;
import org.keelsat.core.testing.RandomClauses;

/** A worked case for each simplifier, on variables from 501, and the switch of each technique. */
class TechniquesTest {
  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "CUTTING_PLANES")
  void aTechniqueWorksAloneAndRestsWhenSwitchedOff(Technique technique) {
    List<String> names = countersOf(technique);
    Technique host = technique == Technique.DEFINITIONS ? Technique.ELIMINATION : technique;
    int seed =
        IntStream.range(0, 200)
            .filter(s -> eventsOnRandomFormula(s, only(technique, host), names) > 0)
            .findFirst()
            .orElseThrow();

    assertThat(eventsOnRandomFormula(seed, only(host).disable(technique), names)).isZero();
    assertThat(eventsOnRandomFormula(seed, SolverConfig.builder().disable(technique), names))
        .isZero();
  }

  @Test
  void aMiterOfEqualCircuitsFallsToCongruence() {
    Cnf miter = Formulas.cnf(Formulas.miter(40, 400, 1));
    Limits few = Limits.conflicts(20);
    Solver with = hurried(only(Technique.CONGRUENCE)).add(miter);
    assertThat(with.solve(few).status()).isEqualTo(Status.UNSATISFIABLE);
    assertThat(hurried(only()).add(miter).solve(few).status()).isEqualTo(Status.UNKNOWN);
  }

  @Test
  void lookAheadInTheMiddleOfASearchProvesItsSteps() {
    long nodes = 0;
    for (int seed = 0; seed < 12; seed++) {
      Random random = new Random(seed);
      List<int[]> clauses = new ArrayList<>();
      while (clauses.size() < 260) {
        IntStream variables = random.ints(1, 61).distinct().limit(3);
        clauses.add(variables.map(v -> random.nextBoolean() ? v : -v).toArray());
      }
      ByteArrayOutputStream proof = new ByteArrayOutputStream();
      Solver solver = hurried(only(Technique.LOOK_AHEAD)).writeProof(proof, ProofFormat.BINARY);
      assertThat(solver.add(Formulas.cnf(clauses)).solve().isSatisfiable())
          .isEqualTo(Oracle.isSatisfiable(clauses));
      ForwardChecker checker = new ForwardChecker(ProofFormat.BINARY);
      clauses.forEach(checker::addGiven);
      checker.checkSteps(proof.toByteArray());
      nodes += counter(solver, "look-ahead-nodes");
    }
    assertThat(nodes).isGreaterThan(24);
  }

  @Test
  void eliminatedVariablesMayBeReadAssumedAndConstrained() {
    List<int[]> chain = Formulas.chain(501, 520);
    Solver solver = simplified(chain, Technique.ELIMINATION, Technique.COMPACTION);
    assertThat(counter(solver, "eliminated-variables")).isGreaterThanOrEqualTo(19);
    Model early = solver.solve(-GUARD).model();

    assertThat(failed(solver.solve(505, -515))).containsExactly(505, -515);
    Model late = solver.add(510).add(-509).solve(-GUARD).model();
    assertThat(IntStream.rangeClosed(501, 520)).allMatch(v -> late.isTrue(v) == (v >= 510));
    assertThat(counter(solver, "restored-variables")).isPositive();
    Oracle.assertSatisfies(early, chain);
    assertThat(solver.newVariable().variable()).isEqualTo(GUARD + 1);
  }

  @Test
  void substitutedVariablesMayBeReadAssumedAndConstrained() {
    List<int[]> cycle = new ArrayList<>(Formulas.chain(501, 510));
    cycle.add(new int[] {-510, 501});
    Solver solver = simplified(cycle, Technique.SUBSTITUTION, Technique.COMPACTION);
    assertThat(counter(solver, "substituted-variables")).isEqualTo(9);

    assertThat(IntStream.rangeClosed(501, 510)).allMatch(solver.solve(-GUARD, 507).model()::isTrue);
    assertThat(failed(solver.solve(-503, 509))).containsExactly(-503, 509);
    Model model = solver.add(-504, -505).solve(-GUARD).model();
    assertThat(IntStream.rangeClosed(501, 510)).noneMatch(model::isTrue);
  }

  @Test
  void substitutionRefutesALiteralThatIsEquivalentToItsNegation() {
    List<int[]> cycle = new ArrayList<>(Formulas.chain(501, 510));
    cycle.addAll(List.of(new int[] {-510, -501}, new int[] {501, 511}, new int[] {-511, 501}));
    assertThat(simplified(cycle, Technique.SUBSTITUTION).solve(Limits.conflicts(0)).status())
        .isEqualTo(Status.UNSATISFIABLE);
    assertThat(simplified(cycle).solve(Limits.conflicts(0)).status()).isEqualTo(Status.UNKNOWN);
  }

  @Test
  void subsumptionDeletesASupersetAndShortensANearOne() {
    List<int[]> clauses =
        List.of(new int[] {501, 502}, new int[] {501, 502, 503}, new int[] {-501, 502, 504});
    Solver solver = simplified(clauses, Technique.SUBSUMPTION);
    assertThat(counter(solver, "subsumed-clauses")).isPositive();
    assertThat(counter(solver, "strengthened-clauses")).isPositive();
    assertThat(failed(solver.solve(-502, -504))).containsExactly(-502, -504);
  }

  @Test
  void probingFixesALiteralThatPropagatesToAConflict() {
    List<int[]> clauses =
        List.of(new int[] {-501, 502}, new int[] {-501, 503}, new int[] {-501, -502, -503});
    Solver solver = simplified(clauses, Technique.PROBING);
    assertThat(counter(solver, "failed-literals")).isEqualTo(1);
    long conflicts = solver.statistics().conflicts();
    assertThat(failed(solver.solve(501))).containsExactly(501);
    assertThat(solver.statistics().conflicts()).isEqualTo(conflicts);
  }

  @Test
  void aVariableThatCompactionDroppedKeepsItsValue() {
    List<int[]> clauses = new ArrayList<>(Formulas.chain(501, 600));
    clauses.add(new int[] {551});
    clauses.add(new int[] {-550});
    Solver solver = simplified(clauses, Technique.COMPACTION);
    assertThat(counter(solver, "compactions")).isPositive();
    assertThat(failed(solver.solve(560, -570))).containsExactly(-570);
    Model model = solver.add(-600, 501, 700).solve(-GUARD, 560).model();
    assertThat(List.of(-501, -550, 551, 600, 700)).allMatch(model::isTrue);
  }

  /** Simplification follows conflicts, which a hard formula beside the clauses provides. */
  private static Solver simplified(List<int[]> clauses, Technique... techniques) {
    Solver solver =
        Fixtures.endless(hurried(only(techniques).phase("false")).add(Formulas.cnf(clauses)));
    solver.solve(Limits.conflicts(10), GUARD);
    return solver;
  }

  private static long eventsOnRandomFormula(
      int seed, SolverConfig.Builder config, List<String> names) {
    RandomClauses source = new RandomClauses(new Random(seed));
    Solver solver = hurried(config).add(Formulas.cnf(source.opening()));
    solver.solve();
    for (int query = 0; query < 10; query++) {
      solver.solve(source.literal(), source.literal());
    }
    return names.stream().mapToLong(name -> counter(solver, name)).sum();
  }

  private static List<String> countersOf(Technique technique) {
    return switch (technique) {
      case LUCKY_PHASES -> List.of("lucky-models");
      case MODEL_REPAIR -> List.of("repaired-models");
      case LOOK_AHEAD -> List.of("look-ahead-nodes");
      case ELIMINATION -> List.of("eliminated-variables", "eliminated-gates");
      case SUBSUMPTION -> List.of("subsumed-clauses", "strengthened-clauses");
      case VIVIFICATION -> List.of("vivified-clauses", "implied-clauses");
      case SUBSTITUTION -> List.of("substituted-variables");
      case PROBING -> List.of("failed-literals", "backbone-literals");
      case CONGRUENCE -> List.of("congruent-gates");
      case COMPACTION -> List.of("compactions");
      case SWEEPING -> List.of("swept-equivalences", "swept-units");
      case DEFINITIONS -> List.of("mined-definitions");
      case VARIABLE_ADDITION -> List.of("added-variables");
      case TRANSITIVE_REDUCTION -> List.of("transitive-clauses");
      case GAUSS_JORDAN -> List.of("parity-conclusions");
      case CUTTING_PLANES -> throw new AssertionError("NativeSumsTest has formulas with counts");
    };
  }
}
