package org.keelsat.bench.loops.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.keelsat.Solver;

class LoopTest {
  private static final int SIZE = 30;

  static Stream<Loop> sharedLoops() {
    return Stream.of(Loop.values()).filter(Loop::suitsPeers);
  }

  @ParameterizedTest
  @MethodSource("sharedLoops")
  void theSolversAgree(Loop loop) {
    for (Job job : loop.instances(SIZE, 2)) {
      assertThat(run(job, Subject.of(Solver.create())))
          .isEqualTo(run(job, Subject.of(loop.peer("sat4j"))))
          .isEqualTo(run(job, Subject.of(loop.peer("logicng"))));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "BLOCKING, 30",
    "LAZY_CUTS, 30",
    "LIVE_HINT, 3",
    "NESTED_SCOPES, 30",
    "BACKBONE, 3",
    "RULE_CONFLICT, 30",
    "RULE_REPAIR, 3",
    "WIDE_CLAUSE, 61",
    "MAXSAT_CORES, 30"
  })
  void aResultIsTheOneThatWasPlanted(Loop loop, long expected) {
    assertThat(run(loop.instances(SIZE, 1).get(0), Subject.of(Solver.create())))
        .isEqualTo(expected);
  }

  @Test
  void scopesAndActivationLiteralsGiveTheSameAnswers() {
    List<Long> scoped = results(Loop.SCOPES);
    assertThat(scoped).doesNotHaveDuplicates().isEqualTo(results(Loop.ACTIVATION));
  }

  @Test
  void atomicSetsAreThoseOfAllProducts() {
    for (int seed = 1; seed <= 10; seed++) {
      AtomicSets job = new AtomicSets(12, new Random(seed));
      List<IntPredicate> products =
          IntStream.range(0, 1 << 12)
              .<IntPredicate>mapToObj(bits -> l -> ((bits >> (Math.abs(l) - 1)) & 1) > 0 == l > 0)
              .filter(holds -> job.formula.stream().allMatch(c -> Clauses.isSatisfied(c, holds)))
              .toList();
      int[] leastEqual = new int[13];
      for (int feature = 1; feature <= 12; feature++) {
        int a = feature;
        leastEqual[a] =
            IntStream.rangeClosed(1, a)
                .filter(b -> products.stream().allMatch(holds -> holds.test(a) == holds.test(b)))
                .min()
                .orElseThrow();
      }

      assertThat(products).isNotEmpty();
      assertThat(run(job, Subject.of(Solver.create()))).isEqualTo(Arrays.hashCode(leastEqual));
    }
  }

  @Test
  void aModelIsCheckedAgainstWhatHoldsNow() {
    ModelCheck check = new ModelCheck();
    IntPredicate allTrue = literal -> literal > 0;
    check.add(new int[] {1, -2});
    check.push();
    check.add(new int[] {-1, -2});
    assertThatThrownBy(() -> check.onModel(new int[0], allTrue)).hasMessageContaining("constraint");
    check.pop();
    check.onModel(new int[] {1}, allTrue);
    assertThatThrownBy(() -> check.onModel(new int[] {-1}, allTrue))
        .hasMessageContaining("assumption");
    check.addAtMost(1, new int[] {1, 2});
    assertThatThrownBy(() -> check.onModel(new int[0], allTrue)).hasMessageContaining("constraint");
  }

  private static List<Long> results(Loop loop) {
    return loop.instances(SIZE, 3).stream()
        .map(job -> run(job, Subject.of(Solver.create())))
        .toList();
  }

  private static long run(Job job, Subject solver) {
    job.load(solver.checkingModels());
    return job.run(solver);
  }
}
