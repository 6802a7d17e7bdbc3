package org.keelsat.bench.effort;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.argumentSet;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.keelsat.Limits;
import org.keelsat.Solver;
import org.keelsat.lab.generate.Generator;

/**
 * The ticks of the default on unsatisfiable formulas, summed over shuffles of the clauses. A change
 * that doubles one fails here, and so does one that halves it, so that the table stays current.
 */
@Tag("slow")
class TickTableTest {
  private static final int SHUFFLES = 3;

  static Stream<Arguments> table() {
    return Stream.of(
        argumentSet("pigeonhole", Generator.pigeonhole(10, 9), 305),
        argumentSet(
            "a prime's factors", Generator.factoring(BigInteger.valueOf(Integer.MAX_VALUE)), 303),
        argumentSet("random 3-SAT", Generator.random(230, 1040, 3, 3, 0.5, 1), 13),
        argumentSet("random 5-SAT", Generator.random(50, 1200, 5, 5, 0.5, 1), 291),
        argumentSet("imbalanced", Generator.random(280, 2000, 3, 3, 0.7, 1), 25));
  }

  @ParameterizedTest
  @MethodSource("table")
  void ticksStayWithinAFactorOfTwo(Generator generator, int millions) {
    List<int[]> clauses = new ArrayList<>();
    generator.forEachClause(clauses::add);
    long ticks = 0;
    for (int seed = 0; seed < SHUFFLES; seed++) {
      Collections.shuffle(clauses, new Random(seed));
      Solver solver = Solver.create();
      clauses.forEach(solver::add);
      assertThat(solver.solve(Limits.ticks(300_000_000)).isUnsatisfiable()).isTrue();
      ticks += solver.statistics().ticks();
    }
    assertThat(ticks).isBetween(500_000L * millions, 2_000_000L * millions);
  }
}
