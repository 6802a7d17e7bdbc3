package org.keelsat.internal.encode;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BinaryOperator;

/**
 * Adds up unary numbers: arrays whose literal at index i means "more than i", cut off at a limit.
 * Short numbers are added as in the totalizer of Bailleux and Boufkhad, and long ones by Batcher's
 * odd-even merge, a mix that Abio, Nieuwenhuis, Oliveras and Rodriguez-Carbonell proposed.
 */
final class UnaryCounter {
  /** Numbers up to this long take fewer helpers, and not many more clauses, in a totalizer. */
  private static final int SHORT = 16;

  private final Output out;
  private final boolean capped;
  private final boolean floored;

  /**
   * Makes a counter with only the clauses that its use needs.
   *
   * @param capped whether a digit of the result will be required false
   * @param floored whether one will be required true
   */
  UnaryCounter(Output out, boolean capped, boolean floored) {
    this.out = out;
    this.capped = capped;
    this.floored = floored;
  }

  /** Estimates the clauses of {@link #count}. */
  static double countCost(long literals, long limit) {
    int levels = Long.SIZE - Long.numberOfLeadingZeros(Math.min(literals, limit));
    return literals * (3 + 0.75 * levels * levels);
  }

  /** Estimates the clauses of {@link #weigh}. */
  static double weighCost(long[] weights, long limit) {
    long singles = Arrays.stream(weights).filter(weight -> weight == 1).count();
    List<Long> lengths = new ArrayList<>();
    Arrays.stream(weights).filter(weight -> weight > 1).forEach(lengths::add);
    double[] cost = {countCost(singles, limit)};
    BinaryOperator<Long> add =
        (a, b) -> {
          cost[0] += Math.min((a + 1.0) * (b + 1.0), (limit + 1.0) * limit / 2 + limit);
          return Math.min(a + b, limit);
        };
    if (!lengths.isEmpty()) {
      long length = add.apply(reduce(lengths, add), singles);
      cost[0] += length;
    }
    return cost[0];
  }

  /** Returns the number of literals that hold. */
  int[] count(int[] literals, int limit) {
    List<int[]> numbers = new ArrayList<>();
    for (int literal : literals) {
      numbers.add(new int[] {literal});
    }
    return numbers.isEmpty() ? literals : reduce(numbers, (a, b) -> add(a, b, limit));
  }

  /**
   * Returns the weight of the literals that hold; none is above the limit. An odd-even merge rules
   * an input out only once the bound is reached, too late for a heavy one: those get a totalizer.
   */
  int[] weigh(int[] literals, long[] weights, int limit) {
    int[] singles = new int[literals.length];
    int singleCount = 0;
    List<int[]> heavy = new ArrayList<>();
    for (int i = 0; i < literals.length; i++) {
      if (weights[i] == 1) {
        singles[singleCount++] = literals[i];
      } else {
        int[] number = new int[(int) weights[i]];
        Arrays.fill(number, literals[i]);
        heavy.add(number);
      }
    }
    int[] light = count(Arrays.copyOf(singles, singleCount), limit);
    return heavy.isEmpty()
        ? light
        : totalize(light, reduce(heavy, (a, b) -> totalize(a, b, limit)), limit);
  }

  /** Combines neighbours, level by level. The list is overwritten. */
  private static <T> T reduce(List<T> items, BinaryOperator<T> combine) {
    for (int gap = 1; gap < items.size(); gap *= 2) {
      for (int i = 0; i + gap < items.size(); i += 2 * gap) {
        items.set(i, combine.apply(items.get(i), items.get(i + gap)));
      }
    }
    return items.get(0);
  }

  /** Adds the digits at every {@code stride}th place apart, and weaves those sums together. */
  int[] add(int[] a, int[] b, int limit) {
    int stride = 1;
    while (Math.min(a.length, b.length) > SHORT * stride) {
      stride *= 2;
    }
    int[][] sums = new int[stride][];
    for (int offset = 0; offset < stride; offset++) {
      int digits = digitsNeeded(limit, offset, stride);
      sums[offset] = totalize(every(stride, offset, a), every(stride, offset, b), digits);
    }
    for (stride /= 2; stride > 0; stride /= 2) {
      for (int offset = 0; offset < stride; offset++) {
        int digits = digitsNeeded(limit, offset, stride);
        sums[offset] = weave(sums[offset], sums[offset + stride], digits);
      }
    }
    return sums[0];
  }

  private static int digitsNeeded(int limit, int offset, int stride) {
    int digits = limit;
    for (int bit = 1; bit < stride; bit *= 2) {
      digits = digits / 2 + ((offset & bit) == 0 ? 1 : 0);
    }
    return digits;
  }

  private static int[] every(int stride, int offset, int[] number) {
    int[] digits = new int[(number.length - offset + stride - 1) / stride];
    Arrays.setAll(digits, i -> number[offset + i * stride]);
    return digits;
  }

  /** Adds two numbers of which the first is the larger, by at most two. */
  private int[] weave(int[] larger, int[] smaller, int limit) {
    int[] sum = new int[Math.min(larger.length + smaller.length, limit)];
    sum[0] = larger[0];
    for (int i = 0; 2 * i + 1 < sum.length; i++) {
      int[] pair = totalize(digit(larger, i + 1), digit(smaller, i), sum.length - (2 * i + 1));
      System.arraycopy(pair, 0, sum, 2 * i + 1, pair.length);
    }
    return sum;
  }

  private static int[] digit(int[] number, int index) {
    return index < number.length ? new int[] {number[index]} : new int[0];
  }

  private int[] totalize(int[] a, int[] b, int limit) {
    int length = Math.min(a.length + b.length, limit);
    if (a.length == 0 || b.length == 0) {
      return Arrays.copyOf(a.length == 0 ? b : a, length);
    }
    int[] sum = out.helpers(length);
    for (int i = 0; i <= a.length; i++) {
      for (int j = 0; j <= b.length && i + j <= length; j++) {
        if (capped && i + j > 0) {
          define(sum[i + j - 1], i > 0 ? -a[i - 1] : 0, j > 0 ? -b[j - 1] : 0);
        }
        if (floored && i + j < length) {
          define(-sum[i + j], i < a.length ? a[i] : 0, j < b.length ? b[j] : 0);
        }
      }
    }
    return sum;
  }

  /** One of the inputs may be 0, for false. */
  private void define(int digit, int first, int second) {
    if (first == 0 || second == 0) {
      out.define(first + second, digit);
    } else {
      out.define(first, second, digit);
    }
  }
}
