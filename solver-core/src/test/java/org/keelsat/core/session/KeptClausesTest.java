package org.keelsat.core.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.keelsat.core.session.Fixtures.GUARD;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.keelsat.Cnf;
import org.keelsat.Limits;
import org.keelsat.Result;
import org.keelsat.Solver;
import org.keelsat.SolverConfig;
import org.keelsat.Status;
import org.keelsat.Technique;
import org.keelsat.core.simplify.Pace;
import org.keelsat.core.store.Arena;
import org.keelsat.core.store.Invariants;
import org.keelsat.core.testing.Formulas;
import org.keelsat.core.testing.Oracle;

/**
 * Rare ways to lose a given clause or to gain a wrong one, which small random formulas do not
 * reach.
 */
class KeptClausesTest {
  private final Random random = new Random(1);
  private final Workspace workspace = new Workspace(Fixtures.only().build(), Pace.NORMAL);
  private final Solver solver = new Session(workspace);

  @Test
  void callsThatStopWhileClausesAreBeingWatchedLoseNone() {
    List<int[]> clauses = new ArrayList<>(Formulas.planted(5000, 10_000, 1));
    clauses.addAll(Formulas.chain(5001, 10_000));
    Collections.shuffle(clauses, random);
    solver.add(Formulas.cnf(clauses));
    Result result = solver.solve(Limits.ticks(100));
    assertThat(result.status()).isEqualTo(Status.UNKNOWN);

    Oracle.assertSatisfies(solver.solve().model(), clauses);
    Invariants.check(workspace.engine.store);
  }

  @Test
  void aSharedClauseLosesOnlyItsFalseLiterals() {
    solver.add(1, 2, 3, 4).add(-1).solve();
    int[] shared = IntStream.of(1, 2, 3, 4).map(workspace.users::externalLiteral).toArray();
    assertThat(workspace.engine.learn(shared, 0, shared.length, 2)).isTrue();
    assertThat(solver.solve(-2, -3).model().isTrue(4)).isTrue();
  }

  /** A popped scope's selector is used again, and must not revive what elimination saved. */
  @Test
  void eliminatedClausesOfAPoppedScopeStayGone() {
    SolverConfig.Builder config = Fixtures.only(Technique.ELIMINATION, Technique.COMPACTION);
    Solver hurried = Fixtures.endless(Fixtures.hurried(config));
    for (int variable = 2000; variable < 2060; variable += 2) {
      hurried.push().add(variable, variable + 1).solve(Limits.conflicts(40), GUARD);
      hurried.pop();
    }
    assertThat(Fixtures.counter(hurried, "compactions")).isPositive();
    IntStream.range(0, 30).forEach(scope -> hurried.push());
    int[] allFalse = IntStream.concat(IntStream.of(GUARD), IntStream.range(2000, 2060)).toArray();
    assertThat(hurried.solve(IntStream.of(allFalse).map(v -> -v).toArray()).status())
        .isEqualTo(Status.SATISFIABLE);
  }

  /** Nor what the workers have learned under it. */
  @Test
  void workersForgetAPoppedScope() {
    SolverConfig.Builder config = SolverConfig.builder().threads(3).deterministic(true);
    Solver many = Fixtures.hurried(config.executor(Runnable::run));
    for (int round = 0; round < 12; round++) {
      assertThat(many.push().add(Formulas.cnf(Formulas.pigeons(4))).solve().status())
          .isEqualTo(Status.UNSATISFIABLE);
      List<int[]> clauses = Formulas.planted(60, 270, round);
      Oracle.assertSatisfies(many.pop().push().add(Formulas.cnf(clauses)).solve().model(), clauses);
      many.pop();
    }
  }

  @Test
  void aCopyKeepsDeclaredVariablesAndListsThemInOrder() {
    solver.add(Cnf.builder().declareVariables(1000).build());
    assertThat(solver.copy().newVariable().variable()).isEqualTo(1001);
    solver.add(2_000_000).add(-1500).add(7);
    assertThat(solver.copy().backbone()).hasToString("[7, -1500, 2000000]");
  }

  /** The learned one may be forgotten. */
  @Test
  void aLearnedClauseDeletesNoGivenSuperset() {
    int variables = 20;
    int padded = variables + 3;
    solver.add(Formulas.cnf(Formulas.guarded(GUARD, Formulas.pigeons(4))));
    for (int left = 20; left > 0; left--) {
      IntStream signed =
          IntStream.rangeClosed(1, variables).map(v -> random.nextInt(8) == 0 ? v : -v);
      solver.add(IntStream.concat(signed, IntStream.of(-GUARD, 500 + left, 600 + left)).toArray());
    }
    assertThat(solver.solve(Limits.conflicts(15), GUARD).status()).isEqualTo(Status.UNKNOWN);

    Arena arena = workspace.engine.store.arena;
    assertThat(IntStream.range(0, arena.clauses().size()).map(arena.clauses()::get))
        .filteredOn(clause -> arena.isIrredundant(clause) && arena.size(clause) == padded)
        .hasSize(20);
  }
}
