package org.keelsat.internal.encode;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Brings a sum with weights of any size into the range of a long, or else writes it as an adder.
 */
final class BigSums {
  private BigSums() {}

  static void requireAtMost(Output out, int[] literals, BigInteger[] weights, BigInteger max) {
    if (fitLong(Arrays.asList(weights)) && max.bitLength() < Long.SIZE) {
      Sums.require(out, literals, longs(Arrays.asList(weights)), Long.MIN_VALUE, max.longValue());
      return;
    }
    BigInteger bound = max;
    Map<Integer, BigInteger> byVariable = new LinkedHashMap<>();
    for (int i = 0; i < literals.length; i++) {
      byVariable.merge(
          Math.abs(literals[i]),
          literals[i] > 0 ? weights[i] : weights[i].negate(),
          BigInteger::add);
      bound = literals[i] > 0 ? bound : bound.subtract(weights[i]);
    }
    Map<Integer, BigInteger> terms = new LinkedHashMap<>();
    for (Map.Entry<Integer, BigInteger> term : byVariable.entrySet()) {
      bound = bound.subtract(term.getValue().min(BigInteger.ZERO));
      if (term.getValue().signum() != 0) {
        terms.put(term.getValue().signum() * term.getKey(), term.getValue().abs());
      }
    }
    if (bound.signum() < 0) {
      out.require();
    } else {
      requireOfPositive(out, terms, bound);
    }
  }

  /** Takes the same steps as for a long: too heavy terms, clipping, and the common divisor. */
  private static void requireOfPositive(
      Output out, Map<Integer, BigInteger> terms, BigInteger bound) {
    terms.entrySet().stream()
        .filter(term -> term.getValue().compareTo(bound) > 0)
        .forEach(term -> out.require(-term.getKey()));
    terms.values().removeIf(weight -> weight.compareTo(bound) > 0);
    BigInteger excess = total(terms.values()).subtract(bound);
    if (excess.signum() <= 0) {
      return;
    }
    BigInteger divisor =
        terms.values().stream().map(excess::min).reduce(BigInteger.ZERO, BigInteger::gcd);
    List<BigInteger> weights =
        terms.values().stream().map(weight -> excess.min(weight).divide(divisor)).toList();
    BigInteger allowed =
        total(weights).subtract(excess.add(divisor).subtract(BigInteger.ONE).divide(divisor));
    int[] literals = terms.keySet().stream().mapToInt(Integer::intValue).toArray();
    if (fitLong(weights)) {
      Sums.require(out, literals, longs(weights), Long.MIN_VALUE, allowed.longValueExact());
    } else {
      new Adder(literals, weights, out::helper, out::define).atMost(allowed, out::require);
    }
  }

  private static boolean fitLong(List<BigInteger> weights) {
    return total(weights.stream().map(BigInteger::abs).toList()).bitLength() < Long.SIZE;
  }

  private static BigInteger total(Collection<BigInteger> weights) {
    return weights.stream().reduce(BigInteger.ZERO, BigInteger::add);
  }

  private static long[] longs(List<BigInteger> weights) {
    return weights.stream().mapToLong(BigInteger::longValueExact).toArray();
  }
}
