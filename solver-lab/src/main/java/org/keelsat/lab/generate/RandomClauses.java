package org.keelsat.lab.generate;

import java.util.function.Consumer;

/** Soni's generator (2020, section 5.3), except that no clause has a variable twice. */
record RandomClauses(
    int variables, int clauses, int minLength, int maxLength, double positive, long seed)
    implements Family {
  RandomClauses {
    Checks.sizes(variables, clauses, "max-length", maxLength);
    Checks.range("min-length", minLength, 1, Checks.MAX_LENGTH);
    Checks.require(
        minLength <= maxLength, "min-length " + minLength + " exceeds max-length " + maxLength);
    Checks.probability("positive", positive);
  }

  @Override
  public Recipe recipe() {
    return Recipe.of("random")
        .with("variables", variables)
        .with("clauses", clauses)
        .with("min-length", minLength)
        .with("max-length", maxLength)
        .withReal("positive", positive)
        .with("seed", seed);
  }

  @Override
  public void generate(Consumer<int[]> sink) {
    Dice dice = new Dice(seed);
    for (int i = 0; i < clauses; i++) {
      int length = minLength + dice.below(maxLength - minLength + 1);
      sink.accept(dice.signed(dice.distinct(length, variables), positive));
    }
  }
}
