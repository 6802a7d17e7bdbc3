package org.keelsat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BalanceTest {
  @Test
  void sonisTwoExamples() {
    assertThat(Cnf.builder().add(1, -2, 3).add(-1, 2, -3).build().balance()).isEqualTo(0.0);
    assertThat(Cnf.builder().add(1, -2, 4).add(-2, -3, -4).add(2).build().balance())
        .isCloseTo(-7.0 / 12, within(1e-15));
  }

  @Test
  void onlyVariablesThatOccurCount() {
    assertThat(Cnf.builder().build().balance()).isEqualTo(0.0);
    assertThat(Cnf.builder().declareVariables(9).add(Clause.empty()).build().balance()).isZero();
    Cnf.Builder sparse = Cnf.builder().declareVariables(Integer.MAX_VALUE);
    assertThat(sparse.add(-7, -Integer.MAX_VALUE).build().balance()).isEqualTo(-1.0);
  }

  @Test
  void equallyManyOfEachSignLeanPositive() {
    assertThat(Cnf.builder().add(1, -2).build().balance()).isEqualTo(1.0);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 1 << 10, 1 << 20, 2_000_003})
  void agreesWithCountingInAMapHoweverFarApartTheNumbersAre(int stride) {
    Random random = new Random(stride);
    Cnf.Builder formula = Cnf.builder();
    Map<Integer, int[]> counts = new HashMap<>();
    for (int i = 0; i < 5000; i++) {
      int variable = stride * (1 + random.nextInt(1000));
      boolean positive = random.nextInt(10) < 3;
      formula.add(positive ? variable : -variable);
      counts.computeIfAbsent(variable, unused -> new int[2])[positive ? 0 : 1]++;
    }
    double mean =
        counts.values().stream()
            .mapToDouble(pair -> Math.abs(pair[0] - pair[1]) / (double) (pair[0] + pair[1]))
            .average()
            .orElseThrow();
    assertThat(formula.build().balance()).isCloseTo(-mean, within(1e-12));
  }
}
