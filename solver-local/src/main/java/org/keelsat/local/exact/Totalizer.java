package org.keelsat.local.exact;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Counts false terms in unary (Bailleux and Boufkhad, 2003), only as far up as it has been asked
 * (Martins, Joshi, Manquinho and Lynce, 2014).
 */
final class Totalizer {
  final int size;
  private final @Nullable Totalizer left;
  private final @Nullable Totalizer right;

  /** The one at index {@code i} follows from {@code i + 1} false terms. */
  private int[] outputs = {};

  /** Takes at least one term, and adds no clause yet. */
  Totalizer(List<Term> terms) {
    size = terms.size();
    if (size == 1) {
      left = null;
      right = null;
      outputs = new int[] {-terms.get(0).literal};
    } else {
      left = new Totalizer(terms.subList(0, size / 2));
      right = new Totalizer(terms.subList(size / 2, size));
    }
  }

  /** Returns a literal that is forced once this many terms are false, from 1 to the size. */
  int atLeast(int count, Oracle oracle) {
    assert count >= 1 && count <= size;
    int known = outputs.length;
    if (count > known && left != null && right != null) {
      left.atLeast(Math.min(count, left.size), oracle);
      right.atLeast(Math.min(count, right.size), oracle);
      outputs = Arrays.copyOf(outputs, count);
      for (int sum = known + 1; sum <= count; sum++) {
        outputs[sum - 1] = define(sum, left.outputs, right.outputs, oracle);
      }
    }
    return outputs[count - 1];
  }

  private static int define(int sum, int[] first, int[] second, Oracle oracle) {
    int output = oracle.newVariable();
    for (int i = Math.max(0, sum - second.length); i <= Math.min(sum, first.length); i++) {
      if (i == 0 || i == sum) {
        oracle.add(-(i == 0 ? second : first)[sum - 1], output);
      } else {
        oracle.add(-first[i - 1], -second[sum - i - 1], output);
      }
    }
    return output;
  }
}
