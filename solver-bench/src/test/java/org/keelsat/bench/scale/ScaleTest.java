package org.keelsat.bench.scale;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.keelsat.bench.Invocation;
import org.keelsat.bench.driver.Driver;

class ScaleTest {
  @ParameterizedTest
  @ValueSource(ints = {1000, 1001, 1234})
  void circuitHasItsSizeAndAModel(int variables) {
    List<int[]> clauses = circuit(variables, 1);

    assertThat(clauses).hasSize(4 * variables);
    assertThat(clauses.stream().flatMapToInt(Arrays::stream).map(Math::abs).distinct().count())
        .isEqualTo(variables);
    Driver sat4j = Driver.named("sat4j");
    sat4j.declare(variables);
    clauses.forEach(sat4j::add);
    assertThat(sat4j.solve()).isTrue();
  }

  @Test
  void seedDecidesTheCircuit() {
    assertThat(circuit(1000, 1).toArray())
        .isEqualTo(circuit(1000, 1).toArray())
        .isNotEqualTo(circuit(1000, 2).toArray());
  }

  @Test
  void reportsEachSize() {
    Invocation run =
        Invocation.of("scale", "--variables=1000,2000", "--conflicts=1", "--seconds=.1");

    assertThat(run.exitCode()).as(run.toString()).isZero();
    assertThat(run.row("clauses")).containsExactly("4000", "8000");
    assertThat(run.out()).contains("At 2.00 times the size").doesNotContain(" - ");
  }

  /** The larger circuit has over a million literals, so no solver holds it in less than 4 MB. */
  @Test
  @Tag("slow")
  void theHeapFiguresFollowTheFormula() {
    Invocation run =
        Invocation.of("scale", "--variables=1000,100000", "--conflicts=0", "--seconds=0");
    List<Integer> live = run.row(ScaleMain.LIVE_HEAP).stream().map(Integer::valueOf).toList();
    List<Integer> peak = run.row(ScaleMain.PEAK_HEAP).stream().map(Integer::valueOf).toList();
    assertThat(live.get(1) - live.get(0)).isGreaterThanOrEqualTo(4);
    assertThat(peak.get(1)).as("with garbage").isGreaterThan(live.get(1));
  }

  @Test
  void reportsAHeapThatIsTooSmall() {
    Invocation run = Invocation.of("scale", "--variables=5000000", "--heap=16m");

    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.out()).contains("OutOfMemoryError");
  }

  private static List<int[]> circuit(int variables, long seed) {
    List<int[]> clauses = new ArrayList<>();
    Circuit.generate(variables, seed, clauses::add);
    return clauses;
  }
}
