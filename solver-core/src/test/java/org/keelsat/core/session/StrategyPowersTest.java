package org.keelsat.core.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.keelsat.core.session.Fixtures.GUARD;
import static org.keelsat.core.session.Fixtures.counter;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.keelsat.Limits;
import org.keelsat.Solver;
import org.keelsat.SolverConfig;
import org.keelsat.Technique;
import org.keelsat.spi.Conflict;
import org.keelsat.spi.DeletionPolicy;
import org.keelsat.spi.IntSlice;
import org.keelsat.spi.LearnedClauses;
import org.keelsat.spi.RestartPolicy;
import org.keelsat.spi.StrategyFactory;

/** What a strategy may ask of the engine, beyond the answers to its own question. */
class StrategyPowersTest {
  private static Solver searched(SolverConfig.Builder config) {
    Solver solver = Fixtures.endless(Fixtures.hurried(config));
    solver.solve(Limits.conflicts(400), GUARD);
    return solver;
  }

  /** Hears events in the deletion policy's place, which no mode replaces. */
  private static class Listener implements DeletionPolicy {
    final Map<String, Long> heard = new HashMap<>();

    @Override
    public void reduce(LearnedClauses clauses) {}

    @Override
    public Map<String, Long> counters() {
      return heard;
    }

    void hear(String event) {
      heard.merge(event, 1L, Long::sum);
    }
  }

  @Test
  void theConflictingClauseIsFalseAndItsVariablesAreInvolved() {
    StrategyFactory<DeletionPolicy> factory =
        search ->
            new Listener() {
              @Override
              public void onConflict(Conflict conflict) {
                IntSlice involved = conflict.involved();
                List<Integer> met =
                    IntStream.range(0, involved.size()).mapToObj(involved::get).toList();
                assertThat(IntStream.range(0, conflict.clause().size()).map(conflict.clause()::get))
                    .hasSizeGreaterThan(1)
                    .allMatch(literal -> search.value(literal) < 0)
                    .allMatch(l -> search.level(l >> 1) == 0 || met.contains(l >> 1));
                hear("clauses");
              }
            };

    assertThat(counter(searched(SolverConfig.builder().deletion(factory)), "clauses"))
        .isGreaterThan(300);
  }

  @Test
  void eachDecisionAndEachSwitchOfModeIsHeard() {
    StrategyFactory<DeletionPolicy> factory =
        search ->
            new Listener() {
              private int current;

              @Override
              public void onDecision(int literal) {
                assertThat(search.trail().get(search.trail().size() - 1)).isEqualTo(literal);
                hear("heard-decisions");
              }

              @Override
              public void onModeSwitch(int mode) {
                assertThat(mode).isEqualTo(1 - current);
                current = mode;
                hear("heard-switches");
              }
            };
    Solver solver = searched(SolverConfig.builder().deletion(factory));

    assertThat(counter(solver, "heard-decisions")).isEqualTo(solver.statistics().decisions());
    assertThat(counter(solver, "heard-switches")).isEqualTo(counter(solver, "mode-switches"));
  }

  @Test
  void aClauseKeepsEachOfItsScoresThroughReductionsAndSimplification() {
    StrategyFactory<DeletionPolicy> factory =
        search ->
            new Listener() {
              @Override
              public int scoresPerClause() {
                return 3;
              }

              @Override
              public boolean shouldReduce(long conflicts, long reductions) {
                return conflicts >= 10;
              }

              @Override
              public void reduce(LearnedClauses clauses) {
                for (int i = 0; i < clauses.size(); i++) {
                  float mark = clauses.score(i);
                  assertThat(List.of(clauses.score(i, 1), clauses.score(i, 2)))
                      .containsExactly(2 * mark, 3 * mark);
                  hear(mark == 0 ? "new-clauses" : "old-clauses");
                  for (int slot = 0; slot < 3; slot++) {
                    clauses.setScore(i, slot, (slot + 1f) * (i + 1));
                  }
                  if (i % 3 == 0) {
                    clauses.delete(i);
                  }
                }
                assertThatThrownBy(() -> clauses.score(0, 3))
                    .isInstanceOf(IndexOutOfBoundsException.class);
              }
            };

    assertThat(counter(searched(SolverConfig.builder().deletion(factory)), "old-clauses"))
        .isGreaterThan(100);
  }

  @Test
  void aFullRestartReusesNoLevel() {
    assertThat(counter(searched(SolverConfig.builder().restart("fixed(2)")), "reused-levels"))
        .isPositive();
    assertThat(counter(searched(SolverConfig.builder().restart("full(fixed(2))")), "reused-levels"))
        .isZero();
  }

  @Test
  void chargedTicksCountTowardsALimitAndLeaveTheSearchAlone() {
    Solver free = searched(SolverConfig.builder().phase(search -> variable -> true));
    SolverConfig.Builder costly =
        SolverConfig.builder()
            .phase(
                search ->
                    variable -> {
                      search.charge(1000);
                      return true;
                    });
    Solver charged = searched(costly);
    Solver limited = Fixtures.endless(Solver.create(costly.build()));
    limited.solve(Limits.ticks(50_000), GUARD);

    assertThat(charged.statistics().ticks() - free.statistics().ticks())
        .isEqualTo(1000 * free.statistics().decisions());
    assertThat(limited.statistics().decisions()).isBetween(30L, 50L);
  }

  @Test
  void anEnabledShortcutRunsBesideAUsersHeuristic() {
    SolverConfig.Builder config = SolverConfig.builder().branching("vsids");
    for (long lucky = 0; lucky < 2; lucky++) {
      Solver solver = Solver.create(config.build()).add(1, 2).add(2, 3);
      assertThat(solver.solve().isSatisfiable()).isTrue();
      assertThat(counter(solver, "lucky-models")).isEqualTo(lucky);
      config.enable(Technique.LUCKY_PHASES);
    }
  }

  @Test
  void aKnobReachesTheEngine() {
    assertThat(counter(searched(SolverConfig.builder()), "mode-switches")).isPositive();
    assertThat(
            counter(searched(SolverConfig.builder().tune("mode-interval", 1e9)), "mode-switches"))
        .isZero();
  }

  /** An assumption that holds already gets a level, which may be all that a step undoes. */
  @Test
  void aStepBackThatUndoesNoLiteralIsNotReported() {
    List<Integer> sizes = new ArrayList<>();
    SolverConfig config =
        SolverConfig.builder()
            .restart(
                search ->
                    new RestartPolicy() {
                      @Override
                      public boolean shouldRestart() {
                        return false;
                      }

                      @Override
                      public void onBacktrack(IntSlice literals) {
                        sizes.add(literals.size());
                      }
                    })
            .build();
    Solver solver = Solver.create(config).add(-1, 2);
    for (int[] assumed : new int[][] {{1, 2}, {1}, {-1}}) {
      assertThat(solver.solve(assumed).isSatisfiable()).isTrue();
    }
    assertThat(sizes).isNotEmpty().doesNotContain(0);
  }
}
