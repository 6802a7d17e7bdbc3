package org.keelsat.lab.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.keelsat.Model;
import org.keelsat.Result;
import org.keelsat.Solver;

/** Each family has the property that it is named for. */
class FamiliesTest {
  private static List<int[]> clauses(Generator generator) {
    List<int[]> clauses = new ArrayList<>();
    generator.forEachClause(clauses::add);
    return clauses;
  }

  private static IntStream literals(List<int[]> clauses) {
    return clauses.stream().flatMapToInt(Arrays::stream);
  }

  private static Result solve(Generator generator) {
    try (Solver solver = Solver.create()) {
      return solver.add(generator.toCnf()).solve();
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.2, 0.5, 0.9, 1})
  void randomClausesHaveTheShareOfPositivesAndUniformLengthsAndVariables(double positive) {
    List<int[]> clauses = clauses(Generator.random(10, 20_000, 2, 5, positive, 1));

    assertThat(literals(clauses).map(literal -> literal > 0 ? 1 : 0).average().orElseThrow())
        .isCloseTo(positive, within(0.01));
    int[] lengths = new int[4];
    clauses.forEach(clause -> lengths[clause.length - 2]++);
    assertThat(Arrays.stream(lengths)).allMatch(count -> Math.abs(count - 5_000) < 250);
    int[] uses = new int[10];
    literals(clauses).forEach(literal -> uses[Math.abs(literal) - 1]++);
    assertThat(Arrays.stream(uses)).allMatch(count -> Math.abs(count - 7_000) < 300);
  }

  @ParameterizedTest
  @CsvSource({"0.5, 4270", "0.6, 4650", "0.3, 6200", "0.8, 11300", "0.9, 38000", "0.1, 38000"})
  void theThresholdMeetsTheMeasuredDensities(double positive, int clauses) {
    assertThat(Generator.thresholdClauses(1000, positive)).isEqualTo(clauses);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.25, 0.65, 0.85})
  void anInterpolatedThresholdGivesBothAnswers(double positive) {
    int clauses = Generator.thresholdClauses(100, positive);
    assertThat(LongStream.range(0, 30))
        .filteredOn(
            seed -> solve(Generator.random(100, clauses, 3, 3, positive, seed)).isSatisfiable())
        .hasSizeBetween(5, 25);
  }

  /** Of the seven satisfied sign patterns' 21 literals, 12 are true. */
  @ParameterizedTest
  @CsvSource({"0.5, 0.5714", "0.382, 0.5", "1, 1"})
  void thePlantedModelHolds(double agreement, double trueShare) {
    Planted hidden = new Planted(200, 20_000, 3, agreement, 5);
    List<int[]> clauses = clauses(Generator.planted(200, 20_000, 3, agreement, 5));

    assertThat(clauses)
        .allMatch(
            clause -> Arrays.stream(clause).anyMatch(l -> l == hidden.trueLiteral(Math.abs(l))));
    assertThat(
            literals(clauses).filter(l -> l == hidden.trueLiteral(Math.abs(l))).count() / 60_000.0)
        .isCloseTo(trueShare, within(0.01));
    assertThat(IntStream.rangeClosed(1, 200).filter(v -> hidden.trueLiteral(v) > 0).count())
        .isBetween(70L, 130L);
    assertThat(solve(Generator.planted(50, 1000, 3, agreement, 6)).isSatisfiable()).isTrue();
  }

  /** Newman's definition: the share of edges within communities, less that expected by degree. */
  @ParameterizedTest
  @CsvSource({"3, 100, 0.8", "4, 10, 0.9", "2, 5, 0.3", "3, 4, 0"})
  void theMeasuredModularityIsTheOneAskedFor(int length, int communities, double modularity) {
    double[] degrees = new double[communities];
    double inside = 0;
    for (int[] clause :
        clauses(Generator.modularity(5000, 19_000, length, communities, modularity, 1))) {
      int[] homes =
          Arrays.stream(clause).map(l -> (Math.abs(l) - 1) / (5000 / communities)).toArray();
      for (int home : homes) {
        degrees[home] += length - 1;
        inside += (double) Arrays.stream(homes).filter(other -> other == home).count() - 1;
      }
    }
    double ends = Arrays.stream(degrees).sum();
    double expected = Arrays.stream(degrees).map(degree -> Math.pow(degree / ends, 2)).sum();
    assertThat(inside / ends - expected).isCloseTo(modularity, within(0.01));
  }

  /** All but the first have as many edges as Turán's theorem allows. */
  @ParameterizedTest
  @CsvSource({"100, 400, 3", "13, 56, 3", "9, 20, 2", "4, 6, 5", "3, 0, 1"})
  void theGraphHasDistinctEdgesAndAColouring(int vertices, int edges, int colours) {
    Generator generator = Generator.colouring(vertices, edges, colours, 3);
    List<List<Integer>> graph =
        clauses(generator).stream()
            .map(clause -> Arrays.stream(clause).map(l -> (Math.abs(l) - 1) / colours))
            .map(ends -> ends.sorted().distinct().boxed().toList())
            .filter(ends -> ends.size() == 2)
            .distinct()
            .toList();
    Model model = solve(generator).model();
    int[] chosen = IntStream.rangeClosed(1, vertices * colours).filter(model::isTrue).toArray();

    assertThat(chosen).hasSize(vertices);
    assertThat(graph)
        .hasSize(edges)
        .allMatch(edge -> chosen[edge.get(0)] % colours != chosen[edge.get(1)] % colours);
  }

  @Test
  void pigeonsFitJustIfThereAreEnoughHoles() {
    for (int pigeons = 1; pigeons <= 6; pigeons++) {
      for (int holes = 1; holes <= 6; holes++) {
        assertThat(solve(Generator.pigeonhole(pigeons, holes)).isUnsatisfiable())
            .as("%d in %d", pigeons, holes)
            .isEqualTo(pigeons > holes);
      }
    }
  }

  /** Returns the factors of every model, each ruled out before the next is sought. */
  private static List<List<Integer>> factorings(Generator generator, int product) {
    int width = BigInteger.valueOf(product).bitLength();
    int inputs = width - 1 + (width + 1) / 2;
    List<List<Integer>> found = new ArrayList<>();
    try (Solver solver = Solver.create().add(generator.toCnf())) {
      for (Result result = solver.solve(); result.isSatisfiable(); result = solver.solve()) {
        Model model = result.model();
        int bits = IntStream.range(0, inputs).map(i -> model.isTrue(i + 1) ? 1 << i : 0).sum();
        found.add(List.of(bits % (1 << (width - 1)), bits >> (width - 1)));
        solver.add(IntStream.rangeClosed(1, inputs).map(v -> model.isTrue(v) ? -v : v).toArray());
      }
    }
    return found;
  }

  @Test
  void theModelsAreTheFactoringsThatTrialDivisionFinds() {
    for (int product = 4; product <= 300; product++) {
      List<List<Integer>> expected = new ArrayList<>();
      int narrowBound = 1 << ((BigInteger.valueOf(product).bitLength() + 1) / 2);
      for (int divisor = 2; divisor < narrowBound; divisor++) {
        if (product % divisor == 0) {
          expected.add(List.of(product / divisor, divisor));
        }
      }
      assertThat(factorings(Generator.factoring(BigInteger.valueOf(product)), product))
          .as("%d", product)
          .containsExactlyInAnyOrderElementsOf(expected);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 6, 10})
  void aSemiprimesFactorsArePrimesThatMultiplyBack(int bits) {
    Generator generator = Generator.semiprime(bits, 7);
    int product = Integer.parseInt(generator.toString().replaceAll("\\D", ""));
    List<Integer> factors = factorings(generator, product).get(0);

    assertThat(factors.get(0) * factors.get(1)).isEqualTo(product);
    assertThat(factors)
        .doesNotHaveDuplicates()
        .allMatch(factor -> factor >> (bits - 1) == 1)
        .allMatch(factor -> IntStream.range(2, factor).noneMatch(d -> factor % d == 0));
  }
}
