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
import org.keelsat.core.store.ClauseStore;
import org.keelsat.core.store.Counter;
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
    for (int seed = 0; seed < 2500; seed++) {
      Random random = new Random(seed * 0x9e3779b97f4a7c15L);
      List<int[]> given = NearGates.draw(random);
      ByteArrayOutputStream proof = new ByteArrayOutputStream();
      ClauseStore store = simplified(given, random, proof);
      compareTruthTables(given, store, "seed " + seed);
      ForwardChecker checker = new ForwardChecker(ProofFormat.BINARY);
      given.forEach(
          clause -> checker.addGiven(IntStream.of(clause).map(SimplifierTest::dimacs).toArray()));
      checker.checkSteps(proof.toByteArray());
      gates += store.counters.get(Counter.ELIMINATED_GATES);
      merged += store.counters.get(Counter.CONGRUENT_GATES);
    }
    assertThat(List.of(gates, merged)).allMatch(count -> count > 300);
  }

  private static ClauseStore simplified(
      List<int[]> given, Random random, ByteArrayOutputStream proof) {
    ClauseStore store = new ClauseStore();
    store.proof.sendTo(new DratWriter(proof, ProofFormat.BINARY, SimplifierTest::dimacs));

    IntStream.rangeClosed(1, VARIABLES).forEach(store::addVariable);
    if (random.nextBoolean()) {
      IntStream.range(0, NearGates.INPUTS).forEach(store.variables::markAssumed);
    }
    Importer importer = new Importer(store);
    int[] words =
        given.stream()
            .flatMapToInt(
                clause -> IntStream.concat(IntStream.of(clause.length), IntStream.of(clause)))
            .toArray();
    importer.addAll(words, 0, words.length);
    SolverConfig.Builder config = SolverConfig.builder();
    Stream.of(Technique.values()).filter(t -> random.nextInt(3) == 0).forEach(config::disable);
    Simplifier simplifier = new Simplifier(store, config.build(), Pace.NORMAL);
    store.budget.start(Limits.none());
    if (store.attacher.attach() && store.propagator.propagateUnits() && random.nextBoolean()) {
      given.forEach(clause -> learnAgain(clause, store));
    }
    for (int rounds = 1 + random.nextInt(3); rounds > 0; rounds--) {
      // Makes each kind of round due in turn.
      store.counters.conflicts += 1_000_000;
      store.counters.ticks += 1_000_000;
      simplifier.simplify(new IntList());
    }
    store.attacher.detachAll();
    store.proof.flush();
    return store;
  }

  /** A learned copy may be forgotten, so it is no reason to drop the original. */
  private static void learnAgain(int[] clause, ClauseStore store) {
    long free =
        IntStream.of(clause).map(l -> l >> 1).distinct().filter(store.assignment::isFree).count();
    if (free == clause.length && free > 2) {
      IntList copy = new IntList();
      copy.addAll(clause, 0, clause.length);
      // Idle and of high glue, it is not vivified away first.
      store.arena.age(store.learn(copy, 50));
    }
  }

  private static int dimacs(int literal) {
    return (literal / 2 + 1) * (literal % 2 == 0 ? 1 : -1);
  }

  private static void compareTruthTables(List<int[]> given, ClauseStore store, String name) {
    List<int[]> left = clausesLeft(store);
    int variables = store.variables.externalCount();
    long eliminated = 0;
    for (int variable = 0; variable < variables; variable++) {
      eliminated |= store.variables.internal(variable) == Variables.ELIMINATED ? 1L << variable : 0;
    }
    boolean[] kept = new boolean[1 << VARIABLES];
    for (long row = 0; row < 1 << variables; row++) {
      if (holds(left, row)) {
        kept[(int) row % kept.length] = true;
        long[] model = {row & ~eliminated};
        store.eliminated.snapshot().extend(model);
        if (!holds(given, model[0])) {
          throw new AssertionError(name + " gains the model " + Long.toBinaryString(row));
        }
      }
    }
    for (int row = 0; row < kept.length; row++) {
      if (!kept[row] && holds(given, row)) {
        throw new AssertionError(name + " loses the model " + Long.toBinaryString(row));
      }
    }
  }

  /** Over external literals, with the fixed variables as units. */
  private static List<int[]> clausesLeft(ClauseStore store) {
    if (store.isContradictory()) {
      return List.of(new int[0]);
    }
    List<int[]> left = new ArrayList<>();
    long fixed = store.valuation().toBits()[0];
    for (int variable = 0; variable < store.variables.externalCount(); variable++) {
      int internal = store.variables.internal(variable);
      if (internal == Variables.FIXED || (internal >= 0 && !store.assignment.isFree(internal))) {
        left.add(new int[] {2 * variable + (int) (~fixed >> variable & 1)});
      }
    }
    Arena arena = store.arena;
    for (int i = 0; i < arena.clauses().size(); i++) {
      int clause = arena.clauses().get(i);
      if (arena.isIrredundant(clause)) {
        left.add(
            IntStream.range(0, arena.size(clause))
                .map(index -> store.variables.externalLiteral(arena.literal(clause, index)))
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
