package org.keelsat.core.util;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;

/** A stable merge sort by a comparison, which the JDK has only for objects. */
public final class IntSort {
  private IntSort() {}

  public static void sort(int[] items, IntBinaryOperator comparison) {
    sort(items, items.length, comparison);
  }

  /** Sorts the first items. */
  public static void sort(int[] items, int count, IntBinaryOperator comparison) {
    sort(Arrays.copyOf(items, count), items, 0, count, comparison);
  }

  /** Both arrays start with the same items. */
  private static void sort(int[] spare, int[] into, int from, int to, IntBinaryOperator order) {
    if (to - from < 2) {
      return;
    }
    int middle = (from + to) >>> 1;
    sort(into, spare, from, middle, order);
    sort(into, spare, middle, to, order);
    for (int at = from, left = from, right = middle; at < to; at++) {
      boolean takesLeft =
          right == to || (left < middle && order.applyAsInt(spare[left], spare[right]) <= 0);
      into[at] = takesLeft ? spare[left++] : spare[right++];
    }
  }
}
