package org.keelsat.count;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.keelsat.Cnf;
import org.keelsat.Model;

class SampleTest {
  private static final int DRAWS_PER_MODEL = 40;

  @Property(tries = 60, seed = "3")
  void samplesPassAChiSquareTest(@ForAll long seed) {
    Random random = new Random(seed);
    Cnf formula = Formulas.mixed(random, 9);
    int[] onto = Formulas.someOf(random, 9);
    int[] assumptions = Arrays.stream(onto).limit(random.nextInt(2)).toArray();
    Set<List<Integer>> models = Formulas.models(formula, onto);
    models.removeIf(model -> !Arrays.stream(assumptions).allMatch(model::contains));
    ModelSpace space = ModelSpace.of(Projection.of(formula).onto(onto)).assuming(assumptions);

    Map<List<Integer>, Long> drawn =
        Stream.generate(() -> Formulas.listed(space.sample(random)))
            .limit((long) DRAWS_PER_MODEL * models.size())
            .collect(Collectors.groupingBy(model -> model, Collectors.counting()));

    assertThat(drawn.keySet()).isEqualTo(models);
    double chiSquare =
        drawn.values().stream()
            .mapToDouble(count -> Math.pow((double) (count - DRAWS_PER_MODEL), 2) / DRAWS_PER_MODEL)
            .sum();
    assertThat(chiSquare).isLessThan(criticalValue(Math.max(1, models.size() - 1)));
  }

  /** Wilson and Hilferty's approximation, at four standard deviations. */
  private static double criticalValue(int degreesOfFreedom) {
    double variance = 2.0 / (9 * degreesOfFreedom);
    return degreesOfFreedom * Math.pow(1 - variance + 4 * Math.sqrt(variance), 3);
  }

  @Test
  void inAHugeSpaceEachFeatureIsAsCommonAsItsCountSays() {
    Cnf formula = Formulas.featureModel(new Random(4), 600);
    ModelSpace space = ModelSpace.of(formula);
    Random random = new Random(5);

    List<Model> samples = Stream.generate(() -> space.sample(random)).limit(1_000).toList();

    assertThat(space.count().bitLength()).isGreaterThan(Long.SIZE);
    assertThat(samples).allMatch(model -> formula.firstFalseClause(model) < 0);
    space
        .marginals()
        .forEach(
            (feature, count) -> {
              double expected = 1_000 * count.doubleValue() / space.count().doubleValue();
              long found = samples.stream().filter(model -> model.isTrue(feature)).count();
              assertThat((double) found).isBetween(expected - 70, expected + 70);
            });
    assertThat(ModelSpace.of(formula).sample(new Random(5))).isEqualTo(samples.get(0));
  }

  @Test
  void anEmptySpaceHasNoSample() {
    ModelSpace space = ModelSpace.of(Cnf.builder().add(1, 2).build()).assuming(-1, -2);

    assertThatThrownBy(() -> space.sample(new Random(1))).isInstanceOf(IllegalStateException.class);
  }
}
