package org.keelsat.lab.generate;

import java.util.function.Consumer;

/** Random clauses that a hidden assignment satisfies. */
record Planted(int variables, int clauses, int length, double agreement, long seed)
    implements Family {
  Planted {
    Checks.sizes(variables, clauses, "length", length);
    // Nearer to 0, drawing a true clause would take too many tries.
    Checks.require(
        agreement >= 0.01 && agreement <= 1, "agreement must be from 0.01 to 1, not " + agreement);
  }

  @Override
  public Recipe recipe() {
    return Recipe.of("planted")
        .with("variables", variables)
        .with("clauses", clauses)
        .with("length", length)
        .withReal("agreement", agreement)
        .with("seed", seed);
  }

  int trueLiteral(int variable) {
    return Dice.at(Dice.at(seed, -1), variable) < 0 ? variable : -variable;
  }

  @Override
  public void generate(Consumer<int[]> sink) {
    Dice dice = new Dice(seed);
    for (int i = 0; i < clauses; i++) {
      int[] clause = dice.distinct(length, variables);
      boolean satisfied = false;
      while (!satisfied) {
        for (int j = 0; j < length; j++) {
          boolean agrees = dice.chance(agreement);
          clause[j] = trueLiteral(Math.abs(clause[j])) * (agrees ? 1 : -1);
          satisfied |= agrees;
        }
      }
      sink.accept(clause);
    }
  }
}
