package org.keelsat.local;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.keelsat.Cnf;
import org.keelsat.Limits;
import org.keelsat.StopReason;

class LocalSearchTest {
  static final List<String> FLIPPING =
      List.of(
          "walksat",
          "probsat",
          "adaptg2wsat",
          "sparrow",
          "weighting",
          "pxsat",
          "pxsat(walksat, 0.5)",
          "pxsat(probsat)",
          "pxsat(adaptg2wsat)",
          "pxsat(weighting)");
  static final List<String> LOCAL =
      Stream.concat(FLIPPING.stream(), Stream.of("cmcf-ls", "gforce")).toList();

  @ParameterizedTest
  @FieldSource("LOCAL")
  void claimsNoMoreThanItKnows(String algorithm) {
    int solvable = 0;
    int optimaFound = 0;
    for (long seed = 0; seed < 150; seed++) {
      Wcnf instance = Instances.awkward(seed);
      OptionalLong optimum = Instances.optimum(instance);
      MaxSatResult result =
          MaxSatSolver.create(algorithm).seed(seed).solve(instance, Limits.ticks(20_000));
      assertThat(result.status()).isNotEqualTo(MaxSatStatus.UNSATISFIABLE);
      solvable += optimum.isPresent() ? 1 : 0;
      if (result.hasModel()) {
        assertThat(Instances.cost(instance, result.model()::isTrue)).hasValue(result.cost());
        assertThat(optimum.getAsLong()).isBetween(result.lowerBound(), result.cost());
        assertThat(result.isOptimal()).isEqualTo(result.lowerBound() == result.cost());
        optimaFound += result.cost() == optimum.getAsLong() ? 1 : 0;
      }
    }
    if (FLIPPING.contains(algorithm)) {
      assertThat(optimaFound).isGreaterThan(solvable * 8 / 10);
    }
  }

  @ParameterizedTest
  @FieldSource("LOCAL")
  void solvesPlainSat(String algorithm) {
    for (Cnf formula :
        List.of(Instances.planted(100, 330, 3, 1), Instances.planted(30, 300, 7, 2))) {
      Wcnf instance = Wcnf.allHard(formula);
      MaxSatResult result = MaxSatSolver.create(algorithm).solve(instance, Limits.ticks(1L << 28));
      assertThat(result.status()).isEqualTo(MaxSatStatus.OPTIMAL);
      assertThat(Instances.cost(instance, result.model()::isTrue)).hasValue(0);
    }
  }

  @ParameterizedTest
  @FieldSource("LOCAL")
  void repeatsUnderItsSeed(String algorithm) {
    assertThat(improvements(algorithm, 1))
        .isEqualTo(improvements(algorithm, 1))
        .isNotEqualTo(improvements(algorithm, 2))
        .doesNotHaveDuplicates()
        .isSortedAccordingTo((a, b) -> Long.compare(b, a));
  }

  @ParameterizedTest
  @FieldSource("LOCAL")
  void allocatesNothingForAFlip(String algorithm) {
    Wcnf instance = Instances.overconstrained(200, 0, 800, 1, 3);
    MaxSatSolver solver = MaxSatSolver.create(algorithm);
    long few = allocatedBytes(solver, instance, 1_000);
    assertThat(allocatedBytes(solver, instance, 201_000) - few).isLessThan(200_000);
  }

  private static long allocatedBytes(MaxSatSolver solver, Wcnf instance, long steps) {
    var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    assertThat(solver.solve(instance, Limits.conflicts(steps)).stopReason())
        .contains(StopReason.CONFLICT_LIMIT);
    return threads.getCurrentThreadAllocatedBytes() - before;
  }

  private static List<Long> improvements(String algorithm, long seed) {
    Wcnf instance = Instances.overconstrained(300, 0, 1500, 9, 5);
    List<Long> costs = new ArrayList<>();
    MaxSatResult result =
        MaxSatSolver.create(algorithm)
            .seed(seed)
            .onImprovement(
                (cost, model) -> {
                  assertThat(Instances.cost(instance, model::isTrue)).hasValue(cost);
                  costs.add(cost);
                })
            .solve(instance, Limits.ticks(300_000));
    assertThat(result.stopReason()).contains(StopReason.TICK_LIMIT);
    assertThat(costs).endsWith(result.cost());
    return costs;
  }
}
