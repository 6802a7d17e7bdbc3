package org.keelsat.lab.selection;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.keelsat.heuristics.forest.Features;
import org.keelsat.heuristics.forest.Forest;
import org.keelsat.heuristics.forest.ForestText;

/** The parts of a training, on made-up cases whose right answer is known. */
class LearningTest {
  private static final int ALL = (1 << Features.ALL) - 1;
  private static final int TELLING = 17;
  private static final List<String> TWO = List.of("default", "minisat");

  private static List<Case> cases(int count, long seed, Function<double[], double[]> costs) {
    Random random = new Random(seed);
    return IntStream.range(0, count)
        .mapToObj(i -> random.doubles(Features.ALL, -1, 1).toArray())
        .map(features -> new Case("f" + random.nextInt(7), features, costs.apply(features)))
        .toList();
  }

  private static double[] bySign(double[] features) {
    return features[TELLING] > 0 ? new double[] {9, 1} : new double[] {1, 9};
  }

  @Test
  void aForestFindsTheOneFeatureThatMattersAndSurvivesItsText() throws IOException {
    Forest forest =
        new Forest(TWO, Bagging.suitedTo(cases(80, 1, LearningTest::bySign), 0, ALL).trees(ALL));

    assertThat(cases(200, 2, LearningTest::bySign))
        .filteredOn(each -> forest.choose(each.features) == each.best)
        .hasSizeGreaterThan(185);
    assertThat(ForestText.parse(ForestText.of(forest))).isEqualTo(forest);
  }

  /** One feature tells two families apart. Each has a best configuration, hidden in much luck. */
  private static List<Case> lucky(int count, long seed) {
    Random random = new Random(seed);
    List<Case> cases = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double[] features = random.doubles(Features.ALL).toArray();
      features[TELLING] += 2 * (i % 2);
      double[] costs = random.doubles(2, 0, 10).toArray();
      costs[i % 2] *= 0.7;
      cases.add(new Case("f" + i % 2, features, costs));
    }
    return cases;
  }

  @Test
  void luckWithinAFamilyIsNotLearned() {
    List<Case> seen = lucky(200, 1);
    Function<Bagging, Long> rightChoices =
        bagging -> {
          Forest forest = new Forest(TWO, bagging.trees(ALL));
          return lucky(400, 2).stream()
              .filter(each -> each.family.equals("f" + forest.choose(each.features)))
              .count();
        };

    assertThat(rightChoices.apply(Bagging.suitedTo(seen, 0, ALL))).isGreaterThan(390);
    assertThat(rightChoices.apply(new Bagging(seen, 0, /* pooling= */ false))).isLessThan(370);
  }

  @Test
  void familiesWithTheSameCheapestConfigurationKeepTheirOwnCosts() {
    List<Case> cases = new ArrayList<>();
    for (int i = 0; i < 8; i++) {
      double[] features = new double[Features.ALL];
      Arrays.fill(features, i % 2);
      cases.add(new Case("f" + i % 2, features, new double[] {1, i % 2 == 0 ? 2 : 100}));
    }
    double[] regrets = new double[2];

    Cart.grow(Case.pooled(cases), ALL, 0).addRegrets(cases.get(0).features, regrets);

    assertThat(regrets).containsExactly(0, 1);
  }

  @Test
  void aRareDisasterOutweighsManyNarrowWins() {
    double[] alike = new double[Features.ALL];
    List<Case> cases = new ArrayList<>();
    for (int i = 0; i < 40; i++) {
      cases.add(new Case("f", alike, new double[] {i % 5 == 0 ? 100 : 1, 2}));
    }

    assertThat(new Forest(TWO, Bagging.suitedTo(cases, 0, ALL).trees(ALL)).choose(alike))
        .isEqualTo(1);
  }

  @Test
  void casesWithoutADifferenceGiveTheFirstConfiguration() {
    List<Case> cases = cases(5, 1, features -> new double[] {4, 4});
    Forest forest = new Forest(TWO, Bagging.suitedTo(cases, 0, ALL).trees(ALL));

    assertThat(forest.features()).isZero();
    assertThat(forest.choose(cases.get(0).features)).isZero();
  }

  @Test
  void aSubsetIsJudgedOnCasesThatItsTreesHaveNotSeen() {
    Bagging bagging = Bagging.suitedTo(cases(60, 3, LearningTest::bySign), 0, ALL);

    // Each of the two sums is 60 if all choices are right, and 300 by chance.
    assertThat(bagging.heldOutCost(1 << TELLING)).isLessThan(170);
    assertThat(bagging.heldOutCost(ALL ^ (1 << TELLING))).isGreaterThan(450);
    assertThat(new Forest(TWO, bagging.trees(0b1010)).features()).isEqualTo(0b1010);
  }

  @Test
  void enoughStepsTryEverySubsetOnce() throws InterruptedException {
    Set<Integer> asked = new HashSet<>();
    SubsetSearch search = new SubsetSearch(Features.CHEAP, 100_000);

    int best = search.best(subset -> !asked.add(subset) || subset == 4321 ? 0 : 1, 0);

    assertThat(best).isEqualTo(4321);
    assertThat(asked).hasSize(8191).hasSize(search.steps());
  }

  @Test
  void breedingFindsWhatChanceWouldNot() throws InterruptedException {
    int hidden = 0x5a5a5a;

    assertThat(new SubsetSearch(Features.ALL, 400).best(s -> Integer.bitCount(s ^ hidden), 0))
        .isEqualTo(hidden);
  }

  @Property(tries = 100, seed = "1")
  void foldsDivideTheCasesAndKeepFamiliesWhole(@ForAll long seed) {
    List<Case> cases = cases(2 + Math.floorMod(seed, 40), seed, LearningTest::bySign);

    List<List<Case>> byInstance = Folds.byInstance(cases, seed);
    List<List<Case>> byFamily = Folds.byFamily(cases, seed);

    assertThat(byInstance).hasSize(Math.min(5, cases.size())).noneMatch(List::isEmpty);
    assertThat(Folds.join(byInstance)).containsExactlyInAnyOrderElementsOf(cases);
    assertThat(Folds.join(byFamily)).containsExactlyInAnyOrderElementsOf(cases);
    assertThat(byFamily.stream().flatMap(fold -> fold.stream().map(c -> c.family).distinct()))
        .doesNotHaveDuplicates();
  }

  @Property(tries = 100, seed = "2")
  void theFittedSizeRuleIsTheBestOfAll(@ForAll long seed) {
    Random random = new Random(seed);
    List<Case> cases = cases(12, seed, f -> random.ints(3, 0, 20).asDoubleStream().toArray());
    cases.forEach(each -> each.features[1] = random.nextInt(6));
    Function<SizeRule, Double> cost = rule -> cases.stream().mapToDouble(rule::costOn).sum();
    List<Double> all =
        IntStream.range(0, 7 * 9)
            .mapToObj(i -> cost.apply(new SizeRule(Math.floorDiv(i, 9), i % 3, i / 3 % 3)))
            .toList();

    assertThat(cost.apply(SizeRule.fittedTo(cases))).isEqualTo(Collections.min(all));
  }

  @Test
  void moonsRuleTakesChbBelowNineThousandVariables() {
    List<String> texts = Moon.eight().stream().map(each -> each.text().orElseThrow()).toList();

    assertThat(texts).hasSize(8).doesNotHaveDuplicates();
    assertThat(Moon.sizeRule(texts))
        .contains(new SizeRule(9000, texts.indexOf("glucose; branching=chb"), 2));
    assertThat(texts.get(2)).contains("tbvsids2");
    assertThat(Moon.sizeRule(TWO)).isEmpty();
  }
}
