package org.keelsat.bench.jmh;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.LongStream;
import org.keelsat.Cnf;
import org.keelsat.lab.generate.Generator;

/** The families that strategies are compared on, sized by their number of variables. */
public enum Family {
  BALANCED(150),
  IMBALANCED(280),
  PLANTED(250),
  MODULARITY(1200),
  COLOURING(3000);

  /**
   * A size at which a formula takes thousands of conflicts on average, so that every role has work.
   */
  private final int usualVariables;

  Family(int usualVariables) {
    this.usualVariables = usualVariables;
  }

  public static Family named(String name) {
    for (Family family : values()) {
      if (family.toString().equals(name)) {
        return family;
      }
    }
    throw new IllegalArgumentException(
        "family \"" + name + "\": unknown name; choose from " + Arrays.toString(values()));
  }

  /** Takes 0 for the family's usual size. */
  public int size(int variables) {
    return variables == 0 ? usualVariables : variables;
  }

  public List<Cnf> formulas(int variables, int count) {
    if (count < 1) {
      throw new IllegalArgumentException("instances must be 1 or more, not " + count);
    }
    return LongStream.rangeClosed(1, count)
        .mapToObj(seed -> generator(size(variables), seed).toCnf())
        .toList();
  }

  private static Generator atThreshold(int variables, double positive, long seed) {
    int clauses = Generator.thresholdClauses(variables, positive);
    return Generator.random(variables, clauses, 3, 3, positive, seed);
  }

  /** The last two have the proportions of Bertels' instances. */
  private Generator generator(int variables, long seed) {
    return switch (this) {
      case BALANCED -> atThreshold(variables, 0.5, seed);
      case IMBALANCED -> atThreshold(variables, 0.8, seed);
      case PLANTED -> Generator.planted(variables, (int) (5.0 * variables), 3, 0.382, seed);
      case MODULARITY ->
          Generator.modularity(
              variables, (int) (3.8 * variables), 3, Math.max(5, variables / 55), 0.8, seed);
      case COLOURING -> Generator.colouring(variables / 3, (int) (4.31 * variables / 6), 3, seed);
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
