package org.keelsat.local;

import java.util.Arrays;
import java.util.OptionalLong;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.keelsat.Cnf;
import org.keelsat.Limits;
import org.keelsat.local.problem.FlatInstance;
import org.keelsat.local.problem.Incumbent;
import org.keelsat.local.problem.MaxSatBudget;
import org.keelsat.local.problem.MaxSatJob;
import org.keelsat.local.problem.Objective;

/** Generated instances, and their costs by brute force. */
public final class Instances {
  private Instances() {}

  /** Up to ten variables, with every oddity that an instance may have. */
  public static Wcnf awkward(long seed) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    boolean sparse = random.nextInt(4) == 0;
    int[] variables =
        IntStream.rangeClosed(1, 1 + random.nextInt(10))
            .map(v -> sparse && v % 3 > 0 ? Integer.MAX_VALUE - (v - 1) * 199_999_999 : v)
            .toArray();
    Wcnf.Builder builder = Wcnf.builder();
    for (int i = random.nextInt(3) == 0 ? 0 : random.nextInt(3 * variables.length); i > 0; i--) {
      int size = random.nextInt(300) == 0 ? 0 : random.nextInt(12) == 0 ? 1 : 2 + random.nextInt(2);
      builder.addHard(clause(random, variables, size));
    }
    int softs = random.nextInt(40);
    int weighing = random.nextInt(6);
    int longest = 1 + random.nextInt(3);
    long room = Long.MAX_VALUE;
    for (int i = 0; i < softs; i++) {
      long weight =
          switch (weighing) {
            case 0 -> 1;
            case 1 -> random.nextInt(4);
            case 2 -> random.nextInt(1000);
            case 3 -> 1L << random.nextInt(56);
            case 4 -> room / (softs - i) - (i + 1 < softs ? random.nextInt(3) : 0);
            default -> i + 1 < softs ? random.nextInt(9) : room;
          };
      room -= weight;
      int size = random.nextInt(40) == 0 ? 8 * random.nextInt(2) : 1 + random.nextInt(longest);
      builder.addSoft(weight, clause(random, variables, size));
    }
    return builder.build();
  }

  /** Random clauses of one length, all of which "every odd variable is true" satisfies. */
  public static Cnf planted(int variables, int clauses, int length, long seed) {
    Random random = new Random(seed);
    int[] all = IntStream.rangeClosed(1, variables).toArray();
    Cnf.Builder formula = Cnf.builder();
    for (int added = 0; added < clauses; ) {
      int[] clause = clause(random, all, length);
      if (IntStream.of(clause).anyMatch(literal -> (literal > 0) == (literal % 2 != 0))) {
        formula.add(clause);
        added++;
      }
    }
    return formula.build();
  }

  /** Random soft clauses with weights up to a bound, over planted hard ones. */
  public static Wcnf overconstrained(int variables, int hard, int soft, int heaviest, long seed) {
    Random random = new Random(seed);
    int[] all = IntStream.rangeClosed(1, variables).toArray();
    Wcnf.Builder builder = Wcnf.builder();
    Cnf planted = planted(variables, hard, 3, seed + 1);
    for (int i = 0; i < hard; i++) {
      builder.addHard(planted.clause(i));
    }
    for (int i = 0; i < soft; i++) {
      builder.addSoft(1 + random.nextInt(heaviest), clause(random, all, 1 + random.nextInt(3)));
    }
    return builder.build();
  }

  /** Tries every assignment. Empty if none satisfies the hard clauses. */
  public static OptionalLong optimum(Wcnf instance) {
    int[] variables =
        IntStream.concat(literals(instance.hardClauses()), literals(instance.softClauses()))
            .map(Math::abs)
            .distinct()
            .sorted()
            .toArray();
    return IntStream.range(0, 1 << variables.length)
        .mapToObj(
            bits ->
                cost(
                    instance,
                    l ->
                        ((bits >> Arrays.binarySearch(variables, Math.abs(l))) & 1)
                            == (l > 0 ? 1 : 0)))
        .flatMapToLong(OptionalLong::stream)
        .min();
  }

  /** Counts a cost without the product's code. */
  public static OptionalLong cost(Wcnf instance, IntPredicate isTrue) {
    long cost = 0;
    for (int i = 0; i < instance.hardClauses().clauseCount(); i++) {
      if (isFalse(instance.hardClauses(), i, isTrue)) {
        return OptionalLong.empty();
      }
    }
    for (int i = 0; i < instance.softClauses().clauseCount(); i++) {
      cost += isFalse(instance.softClauses(), i, isTrue) ? instance.weight(i) : 0;
    }
    return OptionalLong.of(cost);
  }

  /** Prepares an instance as a solve does, for tests of the parts. */
  public static MaxSatJob job(Wcnf instance, long seed) {
    MaxSatBudget budget = new MaxSatBudget(Limits.none());
    Objective objective = Optimization.objectiveOf(instance, budget);
    FlatInstance problem = objective.flatWith(instance.hardClauses(), budget);
    return new MaxSatJob(problem, budget, new Incumbent(objective, better -> {}), seed);
  }

  private static boolean isFalse(Cnf formula, int clause, IntPredicate isTrue) {
    int position = 0;
    while (position < formula.clauseSize(clause)
        && !isTrue.test(formula.literal(clause, position))) {
      position++;
    }
    return position == formula.clauseSize(clause);
  }

  private static IntStream literals(Cnf formula) {
    return IntStream.range(0, formula.clauseCount())
        .flatMap(i -> IntStream.of(formula.clause(i).toDimacs()));
  }

  private static int[] clause(Random random, int[] variables, int size) {
    int[] clause = new int[size];
    for (int i = 0; i < size; i++) {
      clause[i] = variables[random.nextInt(variables.length)] * (random.nextBoolean() ? 1 : -1);
    }
    return clause;
  }
}
