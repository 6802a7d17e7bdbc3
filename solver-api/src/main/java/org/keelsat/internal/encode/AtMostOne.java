package org.keelsat.internal.encode;

import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Chen's product encoding: the literals stand in a grid, of which at most one row and one column
 * are in use. It takes about 2n clauses and 2 sqrt(n) helpers.
 */
final class AtMostOne {
  /** Up to here, a clause for each pair costs less than the helpers would. */
  private static final int PAIRWISE = 10;

  private AtMostOne() {}

  static void require(Output out, int[] literals) {
    Deque<int[]> pending = new ArrayDeque<>();
    pending.add(literals);
    while (!pending.isEmpty()) {
      int[] group = pending.remove();
      if (group.length <= PAIRWISE) {
        excludePairs(out, group);
        continue;
      }
      int[] columns = out.helpers((int) Math.ceil(Math.sqrt(group.length)));
      int[] rows = out.helpers((group.length - 1) / columns.length + 1);
      for (int i = 0; i < group.length; i++) {
        out.define(-group[i], rows[i / columns.length]);
        out.define(-group[i], columns[i % columns.length]);
      }
      pending.add(rows);
      pending.add(columns);
    }
  }

  private static void excludePairs(Output out, int[] group) {
    for (int i = 0; i < group.length; i++) {
      for (int j = 0; j < i; j++) {
        out.require(-group[j], -group[i]);
      }
    }
  }
}
