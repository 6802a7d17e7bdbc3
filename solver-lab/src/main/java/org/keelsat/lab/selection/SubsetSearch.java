package org.keelsat.lab.selection;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.keelsat.heuristics.forest.Features;

/**
 * Looks for the cheapest subset of features, as a bit mask. It tries all if the budget allows (Moon
 * 5.3.2), and else breeds generations of ten, of which the best three survive (5.3.4).
 */
final class SubsetSearch {
  private static final int POPULATION = 10;
  private static final int SURVIVORS = 3;

  interface Objective {
    double cost(int subset) throws InterruptedException;
  }

  private record Scored(int subset, double cost) {}

  private static final Comparator<Scored> BEST_FIRST =
      Comparator.comparingDouble(Scored::cost)
          .thenComparingInt(scored -> Integer.bitCount(scored.subset()));

  private final int features;
  private final int all;
  private final int budget;

  SubsetSearch(int features, int budget) {
    this.features = features;
    all = (1 << features) - 1;
    this.budget = Math.min(budget, all);
  }

  /** Returns how often a search asks its objective. It never asks twice about one subset. */
  int steps() {
    return budget;
  }

  int best(Objective objective, long seed) throws InterruptedException {
    Random random = new Random(seed);
    Set<Integer> tried = new HashSet<>(List.of(0));
    List<Scored> population = new ArrayList<>();
    for (int step = 0; step < budget; step++) {
      if (population.size() == POPULATION) {
        population.sort(BEST_FIRST);
        population.subList(SURVIVORS, POPULATION).clear();
      }
      int subset = propose(step, population, random);
      while (!tried.add(subset)) {
        subset ^= 1 << random.nextInt(features);
      }
      population.add(new Scored(subset, objective.cost(subset)));
    }
    population.sort(BEST_FIRST);
    return population.get(0).subset();
  }

  private int propose(int step, List<Scored> population, Random random) {
    if (step == 0 || budget == all) {
      return all - step;
    } else if (step == 1) {
      return all & ((1 << Features.CHEAP) - 1);
    } else if (step < POPULATION) {
      return random.nextInt(all + 1);
    }
    int mother = population.get(random.nextInt(SURVIVORS)).subset();
    int father = population.get(random.nextInt(SURVIVORS)).subset();
    int fromMother = random.nextInt(all + 1);
    return ((mother & fromMother) | (father & ~fromMother)) ^ (1 << random.nextInt(features));
  }
}
