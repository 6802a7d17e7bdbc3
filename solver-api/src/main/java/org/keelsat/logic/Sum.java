package org.keelsat.logic;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.keelsat.Literal;
import org.keelsat.logic.Formula.Kind;
import org.keelsat.logic.Formula.Range;

/**
 * The total weight of those of its terms that hold. Immutable; a bound on it is a {@link Formula}.
 *
 * <pre>{@code logic.add(Sum.of(900, motor).plus(40, basket).plus(-50, sale).atMost(1000));}</pre>
 *
 * <p>Weights may be negative or zero, and a term may be repeated or stand beside its negation. The
 * weights' magnitudes must add up to at most {@code Long.MAX_VALUE}: a call that would pass that
 * throws {@link IllegalArgumentException}. A bound may be any long.
 */
public final class Sum {
  private static final Sum EMPTY = new Sum(null, 0, Formula.FALSE, 0);

  /** The terms before this one, or null in the empty sum. */
  private final @Nullable Sum earlier;

  private final long weight;
  private final Formula term;
  private final long magnitude;

  private Sum(@Nullable Sum earlier, long weight, Formula term, long magnitude) {
    this.earlier = earlier;
    this.weight = weight;
    this.term = term;
    this.magnitude = magnitude;
  }

  /** Returns the number of these formulas that hold. With none, it is the empty sum. */
  public static Sum count(Formula... terms) {
    return count(Arrays.asList(terms));
  }

  /** Returns the number of these formulas that hold. */
  public static Sum count(Collection<Formula> terms) {
    Sum sum = EMPTY;
    for (Formula term : terms) {
      sum = sum.plus(1, term);
    }
    return sum;
  }

  /** Returns the sum of one term. */
  public static Sum of(long weight, Formula term) {
    return EMPTY.plus(weight, term);
  }

  /**
   * Returns the sum of DIMACS literals, each with the weight at its index.
   *
   * @throws IllegalArgumentException if the lengths differ, or a number is not a literal
   */
  public static Sum of(long[] weights, int... literals) {
    if (weights.length != literals.length) {
      throw new IllegalArgumentException(
          "there are " + weights.length + " weights for " + literals.length + " literals");
    }
    Sum sum = EMPTY;
    for (int i = 0; i < weights.length; i++) {
      sum = sum.plus(weights[i], Formula.of(literals[i]));
    }
    return sum;
  }

  /** Returns the sum of literals; see {@link #of(long[], int...)}. */
  public static Sum of(long[] weights, Literal... literals) {
    return of(weights, Arrays.stream(literals).mapToInt(Literal::toDimacs).toArray());
  }

  /** Returns a sum with one more term, in constant time. */
  public Sum plus(long weight, Formula term) {
    if (weight == Long.MIN_VALUE || Math.abs(weight) > Long.MAX_VALUE - magnitude) {
      throw new IllegalArgumentException(
          "the weight " + weight + " overflows the sum: magnitudes may total " + Long.MAX_VALUE);
    }
    return new Sum(
        this, weight, Objects.requireNonNull(term, "term"), magnitude + Math.abs(weight));
  }

  /** Returns the formula that holds when the sum is the bound or less. */
  public Formula atMost(long bound) {
    return between(Long.MIN_VALUE, bound);
  }

  /** Returns the formula that holds when the sum is the bound or more. */
  public Formula atLeast(long bound) {
    return between(bound, Long.MAX_VALUE);
  }

  /** Returns the formula that holds when the sum has this value. */
  public Formula exactly(long value) {
    return between(value, value);
  }

  private Formula between(long min, long max) {
    Deque<Formula> terms = new ArrayDeque<>();
    Deque<Long> weights = new ArrayDeque<>();
    for (Sum sum = this; sum.earlier != null; sum = sum.earlier) {
      terms.addFirst(sum.term);
      weights.addFirst(sum.weight);
    }
    return new Formula(Kind.SUM, terms, new Range(List.copyOf(weights), min, max));
  }
}
