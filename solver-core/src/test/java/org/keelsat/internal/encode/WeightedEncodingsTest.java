package org.keelsat.internal.encode;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.keelsat.Limits;
import org.keelsat.Solver;
import org.keelsat.internal.kernel.Kernel;
import org.keelsat.logic.Logic;
import org.keelsat.logic.Sum;
import org.keelsat.query.Export;
import org.keelsat.query.Queries;

/** The encodings that only large sums choose, each at its bound and just below. */
class WeightedEncodingsTest {
  @Property(tries = 120, seed = "5", shrinking = ShrinkingMode.OFF)
  void eachEncodingAdmitsExactlyTheAssignmentsWithinTheBound(@ForAll Random seeds) {
    Random random = new Random(seeds.nextLong());
    int n = 2 + random.nextInt(random.nextBoolean() ? 6 : 90);
    long[] weights = random.longs(n, 1, (Long.MAX_VALUE / n) >> random.nextInt(55)).toArray();
    int[] chosen = assignment(random, n, random.nextDouble());
    chosen[0] = 1;
    chosen[1] = -2;
    for (long bound : new long[] {weight(weights, chosen), weight(weights, chosen) - 1}) {
      for (boolean adder : new boolean[] {true, false}) {
        Solver solver =
            encoded(
                kernel -> {
                  Output out = new Output(kernel, Output.ALWAYS);
                  Terms terms = Terms.merged(kernel.literals(assignment(random, n, 1)), weights);
                  if (adder) {
                    Adder.requireAtMost(out, terms, bound);
                  } else {
                    Watchdog.requireAtMost(out, terms, bound);
                  }
                });
        for (int i = 0; i < 6; i++) {
          int[] tried = i == 0 ? chosen : assignment(random, n, random.nextDouble());
          assertThat(solver.solve(tried).isSatisfiable())
              .isEqualTo(weight(weights, tried) <= bound);
          if (!adder) {
            Queries truths =
                Queries.of(solver).assuming(IntStream.of(tried).filter(l -> l > 0).toArray());
            assertThat(truths.propagate().value().isPresent())
                .as("propagation alone decides")
                .isEqualTo(weight(weights, tried) <= bound);
          }
        }
      }
    }
  }

  /** Every bit of every weight is set, so each counter reaches its end. */
  @Test
  void theWatchdogCountsTheLargestCarries() {
    for (int n = 2; n < 10; n++) {
      long[] weights = new long[n];
      Arrays.fill(weights, 255);
      int[] all = IntStream.rangeClosed(1, n).toArray();
      long bound = 255L * n - 1;
      Solver solver =
          encoded(
              kernel ->
                  Watchdog.requireAtMost(
                      new Output(kernel, Output.ALWAYS),
                      Terms.merged(kernel.literals(all), weights),
                      bound));
      assertThat(solver.solve(all).isUnsatisfiable()).isTrue();
      assertThat(solver.solve(Arrays.copyOf(all, n - 1)).isSatisfiable()).isTrue();
    }
  }

  @Test
  void manyLargeWeightsDoNotBlowUp() {
    Random random = new Random(5);
    int n = 1000;
    long[] weights = random.longs(n, 1, 1L << 40).toArray();
    int[] chosen = assignment(random, n, 0.5);
    Solver solver = Solver.create();
    Sum sum = Sum.of(weights, assignment(random, n, 1));
    Logic.of(solver).add(sum.atLeast(weight(weights, chosen)));
    assertThat(Export.of(solver).formula().clauseCount()).isLessThan(8 * 40 * n);
    assertThat(solver.solve(chosen).isSatisfiable()).isTrue();
    int[] fewer = Arrays.stream(chosen).map(l -> l > n - 20 ? -l : l).toArray();
    assertThat(solver.solve(fewer).isUnsatisfiable()).isTrue();
  }

  private static Solver encoded(Consumer<Kernel> encoding) {
    Solver solver = Solver.create();
    return Kernel.call(
        solver,
        Limits.none(),
        kernel -> {
          encoding.accept(kernel);
          return solver;
        });
  }

  private static int[] assignment(Random random, int n, double share) {
    return IntStream.rangeClosed(1, n).map(v -> random.nextDouble() < share ? v : -v).toArray();
  }

  private static long weight(long[] weights, int[] assignment) {
    return Arrays.stream(assignment).filter(l -> l > 0).mapToLong(l -> weights[l - 1]).sum();
  }
}
