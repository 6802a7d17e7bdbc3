package org.keelsat.core.lookahead;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.keelsat.Limits;
import org.keelsat.ProofFormat;
import org.keelsat.SolverConfig;
import org.keelsat.Technique;
import org.keelsat.core.engine.Engine;
import org.keelsat.core.engine.Question;
import org.keelsat.core.proof.DratWriter;
import org.keelsat.core.simplify.Pace;
import org.keelsat.core.store.ClauseStore;
import org.keelsat.core.testing.ForwardChecker;
import org.keelsat.core.testing.Oracle;
import org.keelsat.core.util.IntList;
import org.keelsat.heuristics.Defaults;

/** The look-ahead on its own, where no other search can answer first and hide its faults. */
class TreeTest {
  @Test
  void itRefutesWhatSat4jRefutesAndSatisfiesTheRest() {
    int refuted = 0;
    for (int seed = 0; seed < 24; seed++) {
      refuted += searchAndCheck(new Random(seed), 40 + 2 * seed) ? 1 : 0;
    }
    assertThat(refuted).isBetween(5, 19);
  }

  private static boolean searchAndCheck(Random random, int variables) {
    List<int[]> clauses = nearTheThreshold(random, variables);
    ByteArrayOutputStream proof = new ByteArrayOutputStream();
    ClauseStore store = load(clauses, variables, proof);
    Tree tree = new Tree(store, TernaryFormula.copyOf(store));
    while (!tree.isFinished()) {
      tree.step();
    }
    if (tree.isRefuted()) {
      store.contradict();
    }
    store.proof.flush();

    ForwardChecker checker = new ForwardChecker(ProofFormat.TEXT);
    clauses.forEach(checker::addGiven);
    checker.checkSteps(proof.toByteArray());
    assertThat(tree.isRefuted()).isEqualTo(!Oracle.isSatisfiable(clauses));
    if (!store.isContradictory()) {
      IntStream units = Arrays.stream(store.assignment.trail(), 0, store.assignment.size());
      Set<Integer> model =
          IntStream.concat(units, Arrays.stream(tree.model()))
              .mapToObj(TreeTest::dimacs)
              .collect(Collectors.toSet());
      assertThat(model).noneMatch(literal -> model.contains(-literal));
      Oracle.assertSatisfies(model::contains, clauses);
    }
    return store.isContradictory();
  }

  private static int dimacs(int literal) {
    return (literal / 2 + 1) * (literal % 2 == 0 ? 1 : -1);
  }

  /** The unit comes last, so that the copy meets true and false literals. */
  private static List<int[]> nearTheThreshold(Random random, int variables) {
    List<int[]> clauses = new ArrayList<>();
    int count = 4 * variables + 6;
    for (int left = count; left > 0; left--) {
      int size = left == 1 ? 1 : left < 5 ? 2 : 3;
      IntStream chosen = random.ints(1, variables + 1).distinct().limit(size);
      clauses.add(chosen.map(v -> random.nextBoolean() ? v : -v).toArray());
    }
    return clauses;
  }

  private static ClauseStore load(List<int[]> clauses, int variables, ByteArrayOutputStream proof) {
    SolverConfig config = SolverConfig.builder().disable(Technique.LUCKY_PHASES).build();
    Engine engine = new Engine(config, Defaults.preset(), Pace.NORMAL);
    ClauseStore store = engine.store;
    store.proof.sendTo(new DratWriter(proof, ProofFormat.TEXT, TreeTest::dimacs));
    IntStream.rangeClosed(1, variables).forEach(store::addVariable);
    for (int[] clause : clauses) {
      IntList literals = new IntList();
      literals.add(clause.length);
      Arrays.stream(clause).forEach(l -> literals.add(2 * Math.abs(l) - (l > 0 ? 2 : 1)));
      engine.addAll(literals.array(), 0, literals.size());
    }
    store.budget.start(Limits.none());
    engine.begin(new Question(new IntList(), null));
    assertThat(store.propagator.propagateUnits()).isTrue();
    return store;
  }
}
