package org.keelsat.heuristics.forest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.keelsat.Cnf;

class FeaturesTest {
  @Property(tries = 300, seed = "1")
  void smallFormulasHaveTheFeaturesOfTheDefinition(@ForAll long seed) {
    Random random = new Random(seed);
    int spacing = random.nextBoolean() ? 1 : 60_000_000;
    int variables = 1 + random.nextInt(32);
    Cnf.Builder formula = Cnf.builder().declareVariables(random.nextInt(40));
    List<Set<Integer>> clauses = new ArrayList<>();
    for (int left = random.nextInt(40); left > 0; left--) {
      int[] clause =
          random
              .ints(random.nextInt(5), 1, variables + 1)
              .map(variable -> variable * (random.nextBoolean() ? spacing : -spacing))
              .toArray();
      formula.add(clause);
      clauses.add(Arrays.stream(clause).map(Math::abs).boxed().collect(Collectors.toSet()));
    }
    double[] expected = byDefinition(clauses);

    assertThat(Features.of(formula.build(), true)).containsExactly(expected, within(1e-9));
    assertThat(Features.of(formula.build(), false))
        .containsExactly(Arrays.copyOf(expected, Features.CHEAP), within(1e-9));
  }

  @Test
  void aLargeFormulaIsSampledWithinTheBudget() {
    // Each variable has 8 neighbours, 4 on either side of a ring.
    int size = 400_000;
    Cnf.Builder ring = Cnf.builder();
    for (int i = 0; i < size; i++) {
      int first = i;
      int[] clause = new int[5];
      Arrays.setAll(clause, k -> 1 + (first + k) % size);
      ring.add(clause);
    }
    Cnf formula = ring.build();

    assertThat(Features.of(formula, true)[Features.NAMES.indexOf("neighbours-mean")])
        .isCloseTo(8, within(0.4));
    assertThat(new VariableGraph(new Incidence(formula)).vertices()).isEqualTo(size / 2);
  }

  @Test
  void aHugeClauseEndsBothSamplesAtTheBudget() {
    int[] clause = new int[900_000];
    Arrays.setAll(clause, i -> i + 1);
    VariableGraph graph = new VariableGraph(new Incidence(Cnf.builder().add(clause).build()));

    assertThat(graph.sampleDegrees()).containsOnly(clause.length - 1);
    assertThat(graph.sampleEccentricities()).containsOnly(1).hasSizeBetween(5, 31);
    assertThat(graph.ticks).isBetween(VariableGraph.TICKS / 2L, (long) VariableGraph.TICKS);
  }

  private static double[] byDefinition(List<Set<Integer>> clauses) {
    Map<Integer, Set<Integer>> around = new HashMap<>();
    for (Set<Integer> clause : clauses) {
      clause.forEach(v -> around.computeIfAbsent(v, key -> new HashSet<>()).addAll(clause));
    }
    Set<Integer> variables = around.keySet();
    double ratio = clauses.isEmpty() ? 0 : (double) variables.size() / clauses.size();
    return Stream.of(
            DoubleStream.of(clauses.size(), variables.size(), ratio),
            five(
                variables.stream()
                    .map(v -> (int) clauses.stream().filter(c -> c.contains(v)).count())),
            five(clauses.stream().map(Set::size)),
            five(variables.stream().map(v -> around.get(v).size() - 1)),
            five(variables.stream().map(v -> eccentricity(v, around))))
        .flatMapToDouble(figures -> figures)
        .toArray();
  }

  private static int eccentricity(int variable, Map<Integer, Set<Integer>> around) {
    Set<Integer> ball = new HashSet<>(Set.of(variable));
    int radius = 0;
    while (ball.addAll(ball.stream().flatMap(v -> around.get(v).stream()).toList())) {
      radius++;
    }
    return radius;
  }

  private static DoubleStream five(Stream<Integer> counts) {
    List<Integer> all = counts.toList();
    if (all.isEmpty()) {
      return DoubleStream.of(new double[5]);
    }
    double mean = all.stream().collect(Collectors.averagingInt(x -> x));
    double variance = all.stream().collect(Collectors.averagingDouble(x -> Math.pow(x - mean, 2)));
    double entropy =
        all.stream()
            .collect(
                Collectors.averagingDouble(
                    x -> Math.log((double) all.size() / Collections.frequency(all, x))));
    double variation = mean == 0 ? 0 : Math.sqrt(variance) / mean;
    return DoubleStream.of(mean, variation, Collections.min(all), Collections.max(all), entropy);
  }
}
