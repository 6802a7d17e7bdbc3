package org.keelsat.sat4j;

import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.keelsat.logic.Formula;
import org.keelsat.logic.Sum;

/** A sum of literals with positive weights, which must reach a degree. */
final class Inequality extends Constraint {
  final BigInteger[] weights;
  private final BigInteger degree;

  private Inequality(int[] literals, BigInteger[] weights, BigInteger degree) {
    super(literals);
    this.weights = weights;
    this.degree = degree;
  }

  static BigInteger[] ones(int count) {
    BigInteger[] ones = new BigInteger[count];
    Arrays.fill(ones, BigInteger.ONE);
    return ones;
  }

  /** Takes weights of any sign, and literals that repeat or oppose each other. */
  static Constraint atLeast(int[] literals, BigInteger[] weights, BigInteger bound) {
    Int2ObjectMap<BigInteger> byVariable = new Int2ObjectLinkedOpenHashMap<>(literals.length);
    BigInteger degree = bound;
    for (int i = 0; i < literals.length; i++) {
      // The term w * not x is w - w * x.
      boolean negative = literals[i] < 0;
      degree = negative ? degree.subtract(weights[i]) : degree;
      byVariable.merge(
          Math.abs(literals[i]), negative ? weights[i].negate() : weights[i], BigInteger::add);
    }
    IntArrayList kept = new IntArrayList();
    List<BigInteger> magnitudes = new ArrayList<>();
    for (Int2ObjectMap.Entry<BigInteger> term : byVariable.int2ObjectEntrySet()) {
      BigInteger weight = term.getValue();
      if (weight.signum() != 0) {
        kept.add(weight.signum() * term.getIntKey());
        magnitudes.add(weight.abs());
        degree = degree.subtract(weight.min(BigInteger.ZERO));
      }
    }
    if (degree.signum() > 0
        && !kept.isEmpty()
        && Collections.min(magnitudes).compareTo(degree) >= 0) {
      return Disjunction.of(kept.toIntArray());
    }
    return new Inequality(kept.toIntArray(), magnitudes.toArray(BigInteger[]::new), degree);
  }

  static Constraint atMost(int[] literals, BigInteger[] weights, BigInteger bound) {
    BigInteger[] negated =
        Arrays.stream(weights).map(BigInteger::negate).toArray(BigInteger[]::new);
    return atLeast(literals, negated, bound.negate());
  }

  /** Returns by how much the weight of the chosen literals exceeds the degree. */
  BigInteger surplus(IntPredicate chosen) {
    BigInteger surplus = degree.negate();
    for (int i = 0; i < literals.length; i++) {
      if (chosen.test(literals[i])) {
        surplus = surplus.add(weights[i]);
      }
    }
    return surplus;
  }

  @Override
  Formula formula() {
    Sum sum = Sum.count();
    for (int i = 0; i < literals.length; i++) {
      sum = sum.plus(weights[i], Formula.of(literals[i]));
    }
    return sum.atLeast(degree);
  }

  @Override
  int @Nullable [] forced(IntPredicate known) {
    BigInteger slack = surplus(literal -> !known.test(-literal));
    if (slack.signum() < 0) {
      return null;
    }
    return IntStream.range(0, literals.length)
        .filter(i -> weights[i].compareTo(slack) > 0)
        .map(i -> literals[i])
        .filter(literal -> !known.test(literal) && !known.test(-literal))
        .toArray();
  }

  @Override
  boolean isImpliedBy(IntPredicate known) {
    return surplus(known).signum() >= 0;
  }

  @Override
  public boolean canBePropagatedMultipleTimes() {
    return true;
  }

  /** Writes it as OPB has it. */
  @Override
  public String dump() {
    return text(literal -> (literal < 0 ? "~x" : "x") + Math.abs(literal));
  }

  @Override
  String text(Function<Integer, String> names) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < literals.length; i++) {
      text.append('+').append(weights[i]).append(' ').append(names.apply(literals[i])).append(' ');
    }
    return text.append(">= ").append(degree).toString();
  }
}
