package org.keelsat.heuristics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.keelsat.spi.DeletionPolicy;
import org.keelsat.spi.IntSlice;
import org.keelsat.spi.LearnedClauses;

class DeletionTest {
  private final FakeSearch search = new FakeSearch();

  @Test
  void keepAllNeverDeletes() {
    DeletionPolicy policy = policy("keep-all");
    assertThat(policy.shouldReduce(Long.MAX_VALUE, 0)).isFalse();
    assertThat(deleted(policy, new Learned(99, 99))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"glue, 0, 2000", "glue, 3, 2900", "tiers(100), 0, 100", "tiers(100), 8, 300"})
  void theWaitGrowsWithTheReductions(String text, int reductions, long wait) {
    DeletionPolicy policy = policy(text);
    assertThat(
            LongStream.range(0, 9999).filter(n -> policy.shouldReduce(n, reductions)).findFirst())
        .hasValue(wait);
  }

  @Test
  void glueDropsTheWorseHalfAndOfEqualsTheOlder() {
    Learned[] clauses =
        IntStream.of(5, 1, 9, 5, 2, 7)
            .mapToObj(glue -> new Learned(10, glue))
            .toArray(Learned[]::new);
    clauses[5].reason = true;
    assertThat(deleted(policy("glue"), clauses)).containsExactly(0, 2);
    assertThat(deleted(policy("glue(fraction=1)"), clauses)).containsExactly(0, 2, 3, 4);
  }

  /** Half of the uses have glue 2 and the rest glue 5, so those are the two tiers' limits. */
  @Test
  void tiersSpareClausesByGlueAndLastUse() {
    DeletionPolicy policy = policy("tiers(fraction=1)");
    policy.onUse(new Shown(List.of(new Learned(9, 2), new Learned(9, 5), new Learned(9, 8))));
    assertThat(deleted(policy, idle(2, 30), idle(2, 31), idle(5, 1), idle(5, 2), idle(6, 0)))
        .containsExactly(1, 3, 4);
  }

  @Test
  void theMiddleTierFollowsTheLaterModes() {
    DeletionPolicy policy = policy("tiers(fraction=1)");
    policy.onUse(new Shown(List.of(new Learned(9, 2), new Learned(9, 2))));
    policy.onModeSwitch(1);
    policy.onUse(new Shown(List.of(new Learned(9, 7), new Learned(9, 2))));
    assertThat(deleted(policy, idle(2, 5), idle(3, 5), idle(7, 1), idle(8, 1)))
        .containsExactly(1, 3);
  }

  @Test
  void tiersRankTheRestByGlueThenSize() {
    assertThat(
            deleted(
                policy("tiers(fraction=0.5)"),
                new Learned(9, 8),
                new Learned(20, 7),
                new Learned(10, 7),
                new Learned(30, 6)))
        .containsExactly(0, 1);
  }

  /** Two early uses are worth 1 + 1 / d, and a later one 1 / d^2. */
  @ParameterizedTest
  @CsvSource({"0.999, 1", "0.5, 0"})
  void activityDropsWhatRecentConflictsUsedLeast(double decay, int dropped) {
    DeletionPolicy policy = policy("activity(interval=3, decay=" + decay + ")");
    Learned often = new Learned(3, 1);
    Learned lately = new Learned(3, 1);
    for (Learned used : List.of(often, often, lately)) {
      assertThat(policy.shouldReduce(0, 0)).isFalse();
      policy.onUse(new Shown(List.of(used)));
    }
    assertThat(policy.shouldReduce(3, 0)).isTrue();
    assertThat(deleted(policy, often, lately)).containsExactly(dropped);
  }

  @Test
  void activitiesAreRescaledWithoutDeletingBeforeTheirTime() {
    DeletionPolicy policy = policy("activity(interval=1000, decay=0.5)");
    Learned[] clauses = {new Learned(3, 1), new Learned(3, 1)};
    for (int conflict = 1; conflict < 1000; conflict++) {
      policy.onUse(new Shown(List.of(clauses[conflict % 2])));
      if (policy.shouldReduce(1, 0)) {
        assertThat(deleted(policy, clauses)).isEmpty();
      }
    }
    policy.onUse(new Shown(List.of(clauses[0])));
    assertThat(deleted(policy, clauses)).containsExactly(1);
  }

  @Test
  void nOrderDropsLongClausesOnceAfterEachRestart() {
    DeletionPolicy policy = policy("n-order");
    assertThat(policy.shouldReduce(5000, 0)).isFalse();
    search.restart();
    assertThat(policy.shouldReduce(99, 0)).isFalse();
    assertThat(policy.shouldReduce(100, 0)).isTrue();
    assertThat(deleted(policy, new Learned(10, 9), new Learned(11, 1))).containsExactly(1);
    assertThat(policy.shouldReduce(5000, 1)).isFalse();
  }

  /** Of four clauses, the two lowest go, and any other below a quarter. */
  @ParameterizedTest
  @CsvSource({
    "lbdi, 0 1",
    "lbd, 2 3",
    "n, 0 2",
    "lbdi / 2, 0 1 2",
    "0 / 0, 0 1 2 3",
    "1 / (4 - n), 1 3"
  })
  void aFormulaDropsTheLowerHalfAndWhatIsNearZero(String formula, String dropped) {
    DeletionPolicy policy = policy("evolved(" + formula + ", interval=1)");
    Learned[] clauses = {
      new Learned(3, 9), new Learned(9, 7), new Learned(4, 2), new Learned(8, 1)
    };
    policy.onUse(new Shown(List.of(clauses)));
    assertThat(policy.shouldReduce(0, 0)).isTrue();
    assertThat(deleted(policy, clauses))
        .map(String::valueOf)
        .containsExactly(dropped.split(" ", -1));
  }

  private DeletionPolicy policy(String text) {
    return search.create(DeletionPolicy.class, text);
  }

  private static Learned idle(int glue, int reductions) {
    Learned clause = new Learned(9, glue);
    clause.idleReductions = reductions;
    return clause;
  }

  private static List<Integer> deleted(DeletionPolicy policy, Learned... clauses) {
    List.of(clauses).forEach(clause -> clause.deleted = false);
    policy.reduce(new Shown(List.of(clauses)));
    return IntStream.range(0, clauses.length).filter(i -> clauses[i].deleted).boxed().toList();
  }

  private static final class Learned {
    final int size;
    final int glue;
    int idleReductions;
    float score;
    boolean reason;
    boolean deleted;

    Learned(int size, int glue) {
      this.size = size;
      this.glue = glue;
    }
  }

  private record Shown(List<Learned> clauses) implements LearnedClauses {
    @Override
    public int size() {
      return clauses.size();
    }

    @Override
    public IntSlice literals(int index) {
      return FakeSearch.slice(new int[clauses.get(index).size]);
    }

    @Override
    public int glue(int index) {
      return clauses.get(index).glue;
    }

    @Override
    public int idleReductions(int index) {
      return clauses.get(index).idleReductions;
    }

    @Override
    public float score(int index) {
      return clauses.get(index).score;
    }

    @Override
    public void setScore(int index, float score) {
      clauses.get(index).score = score;
    }

    @Override
    public boolean isReason(int index) {
      return clauses.get(index).reason;
    }

    @Override
    public void delete(int index) {
      clauses.get(index).deleted = true;
    }
  }
}
