package org.keelsat.lab.evolution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.keelsat.heuristics.evolved.Expression;
import org.keelsat.heuristics.evolved.Scored;

class PopulationTest {
  private Population population = new Population(3, 1);

  private void admit(String formula, List<Integer> parents, double... scores) {
    population.admit(
        new Candidate(0, Expression.parse(formula, Scored.VARIABLES), parents), scores);
  }

  private void found(String formula, double... scores) {
    admit(formula, List.of(), scores);
  }

  private List<String> members() {
    return population.bestFirst().stream().map(member -> member.formula.toString()).toList();
  }

  @Test
  void aChildMeetsItsClosestParentOrWhoeverReplacedThat() {
    found("s + g", 1);
    found("i * i * i", 2);
    found("f", 3);
    admit("s + f", List.of(0, 1), 1.5);
    assertThat(members()).containsExactly("s + g", "i * i * i", "f");
    admit("g + g", List.of(0, 1), 0.8);
    admit("g + s", List.of(0, 1), 0.9);
    assertThat(members()).containsExactly("g + g", "i * i * i", "f");
    admit("i * i", List.of(0, 1), 1.9);
    assertThat(members()).containsExactly("g + g", "i * i", "f");
  }

  @Test
  void aRediscoveryIsAveragedAndTakesNoSecondPlace() {
    found("s + g", 0.1);
    found("i", 0.5);
    found("s + g", 0.6);
    admit("s + g", List.of(1), 1.1);
    assertThat(members()).containsExactly("i", "s + g");
    assertThat(population.bestFirst().get(1).score(0)).isCloseTo(0.6, within(1e-12));
  }

  @Test
  void aStalePopulationLosesThoseWorseThanTheBase() {
    found("f", 1.1);
    found("i", 0.9);
    found("g", 0.5);
    for (int i = 0; i < Population.PATIENCE; i++) {
      assertThat(population.vacancies()).isZero();
      admit("s", List.of(0), 3);
    }
    assertThat(members()).containsExactly("g", "i");
  }

  @Test
  void severalObjectivesDropTheDominatedAndThenTheMostCrowded() {
    population = new Population(4, 2);
    found("1", 1, 9);
    found("2", 9, 1);
    found("3", 6, 6);
    found("4", 5, 5);
    admit("5", List.of(0), 2, 8);
    assertThat(members()).containsExactly("1", "2", "4", "5");
    // Along both axes, the neighbours of 5 and 6 are 2 and 3 apart, and those of 4 are 6 apart.
    admit("6", List.of(1), 3, 7);
    assertThat(members()).containsExactly("1", "2", "4", "6");
  }

  @Test
  void oneChildInTenIsAMutantAndOnlyTournamentsFavourTheBetter() {
    for (int objectives = 1; objectives <= 2; objectives++) {
      population = new Population(2, objectives);
      found("s", objectives == 1 ? new double[] {2} : new double[] {2, 2});
      found("g", objectives == 1 ? new double[] {1} : new double[] {1, 1});
      SplittableRandom random = new SplittableRandom(1);
      Trees trees = new Trees(Scored.VARIABLES, random);
      List<List<Integer>> parents =
          Stream.generate(() -> population.breed(0, trees, random).parents()).limit(2000).toList();
      assertThat(parents.stream().filter(list -> list.size() == 1).count())
          .isCloseTo(200, within(50L));
      assertThat(parents.stream().filter(list -> list.get(0) == 1).count())
          .isCloseTo(objectives == 1 ? 1000 : 1500, within(80L));
    }
  }
}
