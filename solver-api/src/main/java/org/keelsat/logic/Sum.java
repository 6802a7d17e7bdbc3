package org.keelsat.logic;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collection;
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
 * <p>Weights and bounds may have any sign and size, and a term may be repeated or stand beside its
 * negation.
 */
public final class Sum {
  private static final Sum EMPTY = new Sum(null, BigInteger.ZERO, Formula.FALSE);

  /** The terms before this one, or null in the empty sum. */
  private final @Nullable Sum earlier;

  private final BigInteger weight;
  private final Formula term;
  private final int size;

  private Sum(@Nullable Sum earlier, BigInteger weight, Formula term) {
    this.earlier = earlier;
    this.weight = weight;
    this.term = term;
    size = earlier == null ? 0 : Math.addExact(earlier.size, 1);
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

  /** Returns the sum of one term with a weight of any size. */
  public static Sum of(BigInteger weight, Formula term) {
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
    return plus(BigInteger.valueOf(weight), term);
  }

  /** Returns a sum with one more term, whose weight has any size. */
  public Sum plus(BigInteger weight, Formula term) {
    return new Sum(
        this, Objects.requireNonNull(weight, "weight"), Objects.requireNonNull(term, "term"));
  }

  /** Returns the formula that holds when the sum is the bound or less. */
  public Formula atMost(long bound) {
    return atMost(BigInteger.valueOf(bound));
  }

  /** The same for a bound of any size. */
  public Formula atMost(BigInteger bound) {
    return between(null, Objects.requireNonNull(bound, "bound"));
  }

  /** Returns the formula that holds when the sum is the bound or more. */
  public Formula atLeast(long bound) {
    return atLeast(BigInteger.valueOf(bound));
  }

  /** The same for a bound of any size. */
  public Formula atLeast(BigInteger bound) {
    return between(Objects.requireNonNull(bound, "bound"), null);
  }

  /** Returns the formula that holds when the sum has this value. */
  public Formula exactly(long value) {
    return exactly(BigInteger.valueOf(value));
  }

  /** The same for a value of any size. */
  public Formula exactly(BigInteger value) {
    return between(Objects.requireNonNull(value, "value"), value);
  }

  /** Returns the terms and weights in order, as a formula that always holds. */
  Formula listed() {
    return between(null, null);
  }

  private Formula between(@Nullable BigInteger min, @Nullable BigInteger max) {
    Formula[] terms = new Formula[size];
    BigInteger[] weights = new BigInteger[size];
    for (Sum sum = this; sum.earlier != null; sum = sum.earlier) {
      terms[sum.size - 1] = sum.term;
      weights[sum.size - 1] = sum.weight;
    }
    return new Formula(Kind.SUM, List.of(terms), new Range(List.of(weights), min, max));
  }
}
