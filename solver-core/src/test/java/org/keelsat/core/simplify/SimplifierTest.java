package org.keelsat.core.simplify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.keelsat.core.simplify.NearGates.VARIABLES;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.keelsat.Limits;
import org.keelsat.ProofFormat;
import org.keelsat.SolverConfig;
import org.keelsat.Technique;
import org.keelsat.core.engine.Importer;
import org.keelsat.core.proof.DratWriter;
import org.keelsat.core.store.Arena;
import org.keelsat.core.store.Attacher;
import org.keelsat.core.store.Counter;
import org.keelsat.core.store.Formula;
import org.keelsat.core.store.Propagator;
import org.keelsat.core.store.Variables;
import org.keelsat.core.testing.ForwardChecker;
import org.keelsat.core.util.IntList;

/**
 * Compares the truth tables before and after simplification. A search would try only one of the
 * models that a lost resolvent lets in.
 */
class SimplifierTest {
  @Test
  void noModelIsLostAndEachThatIsLeftExtendsToOne() {
    long gates = 0;
    long merged = 0;
    for (int seed = 0; seed < 4000; seed++) {
      Random random = new Random(seed * 0x9e3779b97f4a7c15L);
      List<int[]> given = NearGates.draw(random);
      ByteArrayOutputStream proof = new ByteArrayOutputStream();
      Formula formula = simplified(given, random, proof);
      compareTruthTables(given, formula, "seed " + seed);
      ForwardChecker checker = new ForwardChecker(ProofFormat.BINARY);
      given.forEach(
          clause -> checker.addGiven(IntStream.of(clause).map(SimplifierTest::dimacs).toArray()));
      checker.checkSteps(proof.toByteArray());
      gates += formula.counters.get(Counter.ELIMINATED_GATES);
      merged += formula.counters.get(Counter.CONGRUENT_GATES);
    }
    assertThat(List.of(gates, merged)).allMatch(count -> count > 500);
  }

  private static Formula simplified(List<int[]> given, Random random, ByteArrayOutputStream proof) {
    Formula formula = new Formula();
    formula.proof.sendTo(new DratWriter(proof, ProofFormat.BINARY, SimplifierTest::dimacs));
    Attacher attacher = new Attacher(formula);
    IntStream.rangeClosed(1, VARIABLES).forEach(formula::addVariable);
    if (random.nextBoolean()) {
      IntStream.range(0, NearGates.INPUTS).forEach(formula.variables::markAssumed);
    }
    Importer importer = new Importer(formula, attacher);
    given.forEach(clause -> importer.add(clause, 0, clause.length));
    SolverConfig.Builder config = SolverConfig.builder();
    Stream.of(Technique.values()).filter(t -> random.nextInt(3) == 0).forEach(config::disable);
    Simplifier simplifier =
        new Simplifier(formula, attacher, new Propagator(formula), config.build(), Pace.NORMAL);
    formula.budget.start(Limits.none());
    if (attacher.attach() && new Propagator(formula).propagateUnits() && random.nextBoolean()) {
      given.forEach(clause -> learnAgain(clause, formula));
    }
    for (int rounds = 1 + random.nextInt(3); rounds > 0; rounds--) {
      // Makes each kind of round due in turn.
      formula.counters.conflicts += 1_000_000;
      formula.counters.ticks += 1_000_000;
      simplifier.simplify(new IntList());
    }
    attacher.detachAll();
    formula.proof.flush();
    return formula;
  }

  /** A learned copy may be forgotten, so it is no reason to drop the original. */
  private static void learnAgain(int[] clause, Formula formula) {
    long free =
        IntStream.of(clause).map(l -> l >> 1).distinct().filter(formula.assignment::isFree).count();
    if (free == clause.length && free > 2) {
      IntList copy = new IntList();
      copy.addAll(clause, 0, clause.length);
      // Idle and of high glue, it is not vivified away first.
      formula.arena.age(formula.learn(copy, 50));
    }
  }

  private static int dimacs(int literal) {
    return (literal / 2 + 1) * (literal % 2 == 0 ? 1 : -1);
  }

  private static void compareTruthTables(List<int[]> given, Formula formula, String name) {
    List<int[]> left = clausesLeft(formula);
    long eliminated = 0;
    for (int variable = 0; variable < VARIABLES; variable++) {
      eliminated |=
          formula.variables.internal(variable) == Variables.ELIMINATED ? 1L << variable : 0;
    }
    for (long row = 0; row < 1 << VARIABLES; row++) {
      if (!holds(left, row)) {
        if (holds(given, row)) {
          throw new AssertionError(name + " loses the model " + Long.toBinaryString(row));
        }
      } else if ((row & eliminated) == 0) {
        long[] model = {row};
        formula.eliminated.snapshot().extend(model);
        if (!holds(given, model[0])) {
          throw new AssertionError(name + " gains the model " + Long.toBinaryString(row));
        }
      }
    }
  }

  /** Over external literals, with the fixed variables as units. */
  private static List<int[]> clausesLeft(Formula formula) {
    if (formula.isContradictory()) {
      return List.of(new int[0]);
    }
    List<int[]> left = new ArrayList<>();
    long fixed = formula.overlayTrail(formula.variables.copyFixedValues(), 0)[0];
    for (int variable = 0; variable < VARIABLES; variable++) {
      int internal = formula.variables.internal(variable);
      if (internal == Variables.FIXED || (internal >= 0 && !formula.assignment.isFree(internal))) {
        left.add(new int[] {2 * variable + (int) (~fixed >> variable & 1)});
      }
    }
    Arena arena = formula.arena;
    for (int i = 0; i < arena.clauses().size(); i++) {
      int clause = arena.clauses().get(i);
      if (arena.isIrredundant(clause)) {
        left.add(
            IntStream.range(0, arena.size(clause))
                .map(index -> formula.variables.externalLiteral(arena.literal(clause, index)))
                .toArray());
      }
    }
    return left;
  }

  private static boolean holds(List<int[]> clauses, long row) {
    for (int[] clause : clauses) {
      boolean satisfied = false;
      for (int literal : clause) {
        satisfied |= ((row >> (literal >> 1)) & 1) != (literal & 1);
      }
      if (!satisfied) {
        return false;
      }
    }
    return true;
  }
}
