package org.keelsat.count;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.keelsat.Cnf;
import org.keelsat.Model;

/** Random formulas, and their models by brute force. */
public final class Formulas {
  private Formulas() {}

  /** Mixes plain clauses with gates and equivalences, which the simplifications look for. */
  public static Cnf mixed(Random random, int variables) {
    Cnf.Builder formula = Cnf.builder().declareVariables(variables);
    for (int i = random.nextInt(2 * variables + 1); i > 0; i--) {
      int[] three = literals(random, 3, variables);
      int a = three[0];
      int b = three[1];
      int c = three[2];
      switch (random.nextInt(24)) {
        case 0 -> formula.add(a);
        case 1 -> formula.add(a, b).add(-a, -b);
        case 2, 3 -> formula.add(-a, b).add(-a, c).add(a, -b, -c);
        case 4 -> formula.add(a, b, c).add(a, -b, -c).add(-a, b, -c).add(-a, -b, c);
        default -> formula.add(literals(random, 2 + random.nextInt(4), variables));
      }
    }
    return formula.build();
  }

  public static Cnf threeSat(Random random, int variables, int clauses) {
    Cnf.Builder formula = Cnf.builder().declareVariables(variables);
    for (int i = 0; i < clauses; i++) {
      formula.add(literals(random, 3, variables));
    }
    return formula.build();
  }

  /** A tree of optional, mandatory and alternative features, with some rules across it. */
  public static Cnf featureModel(Random random, int features) {
    Cnf.Builder formula = Cnf.builder().declareVariables(features).add(1);
    for (int first = 2; first <= features; ) {
      int parent = 1 + random.nextInt(first - 1);
      int end = Math.min(features + 1, first + 1 + random.nextInt(4));
      boolean exclusive = random.nextBoolean();
      for (int child = first; child < end; child++) {
        formula.add(-child, parent);
        for (int other = first; exclusive && other < child; other++) {
          formula.add(-child, -other);
        }
      }
      if (random.nextBoolean()) {
        formula.add(IntStream.concat(IntStream.of(-parent), IntStream.range(first, end)).toArray());
      }
      first = end;
    }
    for (int i = 0; i < features / 6; i++) {
      formula.add(-2 - random.nextInt(features - 1), literals(random, 1, features)[0]);
    }
    return formula.build();
  }

  public static int[] literals(Random random, int count, int variables) {
    return random.ints(count, 1, variables + 1).map(v -> random.nextBoolean() ? v : -v).toArray();
  }

  public static int[] someOf(Random random, int variables) {
    double share = 0.3 + random.nextDouble();
    return IntStream.rangeClosed(1, variables).filter(v -> random.nextDouble() < share).toArray();
  }

  /** Returns each projected model as its literals. */
  public static Set<List<Integer>> models(Cnf formula, int[] onto) {
    return IntStream.range(0, 1 << formula.variableCount())
        .<Model>mapToObj(bits -> l -> ((bits >> (Math.abs(l) - 1)) & 1) == (l > 0 ? 1 : 0))
        .filter(model -> formula.firstFalseClause(model) < 0)
        .map(model -> Arrays.stream(onto).map(v -> model.isTrue(v) ? v : -v).boxed().toList())
        .collect(Collectors.toSet());
  }

  public static List<Integer> listed(Model model) {
    return Arrays.stream(model.toDimacs()).boxed().toList();
  }
}
