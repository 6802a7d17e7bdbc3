package org.keelsat.lab.generate;

import java.util.function.Consumer;

/** The community attachment model of Giráldez-Cru and Levy, which Bertels (2016) trains on. */
record Communities(
    int variables, int clauses, int length, int communities, double modularity, long seed)
    implements Family {
  /** Lets 0.9 pass for ten communities, however the two are rounded. */
  private static final double ROUNDING = 1e-12;

  Communities {
    Checks.range("length", length, 2, Checks.MAX_LENGTH);
    Checks.sizes(variables, clauses, "length", length);
    Checks.require(
        communities >= length,
        "communities "
            + communities
            + " is below length "
            + length
            + ", so no clause could span them");
    Checks.require(
        variables / communities >= length,
        "variables "
            + variables
            + " in communities "
            + communities
            + " leave no room in each for a clause of length "
            + length);
    Checks.require(
        modularity >= 0 && modularity + 1.0 / communities <= 1 + ROUNDING,
        "modularity must be from 0 to 1 - 1/"
            + communities
            + " with communities "
            + communities
            + ", not "
            + modularity);
  }

  @Override
  public Recipe recipe() {
    return Recipe.of("modularity")
        .withReal("modularity", modularity)
        .with("communities", communities)
        .with("variables", variables)
        .with("clauses", clauses)
        .with("length", length)
        .with("seed", seed);
  }

  @Override
  public void generate(Consumer<int[]> sink) {
    Dice dice = new Dice(seed);
    for (int i = 0; i < clauses; i++) {
      boolean local = dice.chance(modularity + 1.0 / communities);
      sink.accept(dice.signed(local ? withinOne(dice) : acrossSeveral(dice), 0.5));
    }
  }

  private int[] withinOne(Dice dice) {
    int community = dice.below(communities);
    int[] clause = dice.distinct(length, size(community));
    for (int i = 0; i < length; i++) {
      clause[i] += variablesBefore(community);
    }
    return clause;
  }

  private int[] acrossSeveral(Dice dice) {
    int[] clause = dice.distinct(length, communities);
    for (int i = 0; i < length; i++) {
      int community = clause[i] - 1;
      clause[i] = variablesBefore(community) + 1 + dice.below(size(community));
    }
    return clause;
  }

  private int variablesBefore(int community) {
    return (int) ((long) community * variables / communities);
  }

  private int size(int community) {
    return variablesBefore(community + 1) - variablesBefore(community);
  }
}
