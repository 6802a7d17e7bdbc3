package org.keelsat.core.session;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.keelsat.logic.Formula;
import org.keelsat.logic.Sum;

/** Random formulas that share parts, each with a truth table worked out apart from it. */
final class RandomFormulas {
  /** Variables up to here go by number, and the others by name. */
  static final int NUMBERED = 5;

  static final int VARIABLES = 8;
  static final int ROWS = 1 << VARIABLES;

  /** Variable v is true in the rows that have bit v - 1. */
  record Known(Formula formula, BitSet table) {
    boolean holds(int row) {
      return table.get(row);
    }
  }

  private final Random random;
  private final List<Known> pool = new ArrayList<>();

  RandomFormulas(Random random) {
    this.random = random;
  }

  static BitSet table(IntPredicate holds) {
    BitSet table = new BitSet();
    IntStream.range(0, ROWS).filter(holds).forEach(table::set);
    return table;
  }

  static boolean holds(int literal, int row) {
    return (((row >> (Math.abs(literal) - 1)) & 1) == 1) == (literal > 0);
  }

  static String name(int variable) {
    return "v" + variable;
  }

  int[] literals(int count) {
    return IntStream.range(0, count)
        .map(i -> (1 + random.nextInt(VARIABLES)) * (random.nextBoolean() ? 1 : -1))
        .toArray();
  }

  Known next() {
    for (int more = random.nextInt(4); more >= 0; more--) {
      Known made = combine();
      pool.add(random.nextInt(3) > 0 ? made : known(made.formula.not(), row -> !made.holds(row)));
    }
    return pool.get(pool.size() - 1);
  }

  private Known combine() {
    Known a = part();
    Known b = part();
    Known c = part();
    List<Known> many = Stream.generate(this::part).limit(random.nextInt(8)).toList();
    List<Formula> parts = many.stream().map(Known::formula).toList();
    return switch (random.nextInt(11)) {
      case 0 -> known(a.formula.and(b.formula), row -> a.holds(row) && b.holds(row));
      case 1 ->
          known(
              a.formula.or(b.formula, c.formula),
              row -> a.holds(row) || b.holds(row) || c.holds(row));
      case 2 -> known(a.formula.implies(b.formula), row -> !a.holds(row) || b.holds(row));
      case 3 -> known(a.formula.iff(b.formula), row -> a.holds(row) == b.holds(row));
      case 4 ->
          known(
              Formula.ifThenElse(a.formula, b.formula, c.formula),
              row -> a.holds(row) ? b.holds(row) : c.holds(row));
      case 5 -> known(Formula.allOf(parts), row -> count(many, row) == many.size());
      case 6 -> known(Formula.anyOf(parts), row -> count(many, row) > 0);
      case 7 -> known(Formula.oddOf(parts), row -> count(many, row) % 2 == 1);
      default -> sum(many);
    };
  }

  private Known sum(List<Known> terms) {
    long scale = List.of(0L, 3L, 40L, 100_000L, Long.MAX_VALUE / 8).get(random.nextInt(5));
    long[] weights =
        terms.stream().mapToLong(t -> scale == 0 ? 1 : random.nextLong(-scale, scale)).toArray();
    Sum sum = Sum.count();
    for (int i = 0; i < weights.length; i++) {
      sum = sum.plus(weights[i], terms.get(i).formula);
    }
    List<BigInteger> values =
        IntStream.range(0, ROWS).mapToObj(row -> value(terms, weights, row)).toList();
    long near = values.get(random.nextInt(ROWS)).longValueExact() + random.nextInt(-1, 2);
    long bound =
        random.nextInt(12) > 0 ? near : random.nextBoolean() ? Long.MIN_VALUE : Long.MAX_VALUE;
    BigInteger exact = BigInteger.valueOf(bound);
    return switch (random.nextInt(3)) {
      case 0 -> known(sum.atMost(bound), row -> values.get(row).compareTo(exact) <= 0);
      case 1 -> known(sum.atLeast(bound), row -> values.get(row).compareTo(exact) >= 0);
      default -> known(sum.exactly(bound), row -> values.get(row).equals(exact));
    };
  }

  private static BigInteger value(List<Known> terms, long[] weights, int row) {
    return IntStream.range(0, weights.length)
        .filter(i -> terms.get(i).holds(row))
        .mapToObj(i -> BigInteger.valueOf(weights[i]))
        .reduce(BigInteger.ZERO, BigInteger::add);
  }

  private Known part() {
    if (!pool.isEmpty() && random.nextInt(3) == 0) {
      return pool.get(pool.size() - 1 - random.nextInt(Math.min(pool.size(), 12)));
    }
    int literal = literals(1)[0];
    int variable = Math.abs(literal);
    Formula positive =
        variable <= NUMBERED ? Formula.of(variable) : Formula.variable(name(variable));
    return known(literal > 0 ? positive : positive.not(), row -> holds(literal, row));
  }

  private static long count(List<Known> parts, int row) {
    return parts.stream().filter(part -> part.holds(row)).count();
  }

  private static Known known(Formula formula, IntPredicate holds) {
    return new Known(formula, table(holds));
  }
}
