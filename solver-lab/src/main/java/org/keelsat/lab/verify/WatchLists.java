package org.keelsat.lab.verify;

import java.util.Arrays;

/**
 * For each literal, the clauses that watch it. A list is its end index, then pairs of a blocker
 * (another literal of the clause) and the clause.
 */
final class WatchLists {
  static final int END = 0;
  static final int FIRST = 1;

  private int[][] lists = new int[0][];

  /** Stands for every list that never had an entry. */
  private final int[] empty = {FIRST};

  void grow(int literalCount) {
    int old = lists.length;
    lists = Arrays.copyOf(lists, literalCount);
    Arrays.fill(lists, old, literalCount, empty);
  }

  int[] of(int literal) {
    return lists[literal];
  }

  void add(int literal, int blocker, int clause) {
    int[] list = lists[literal];
    int end = list[END];
    if (end == list.length) {
      list = Arrays.copyOf(list, 2 * end + 3);
      lists[literal] = list;
    }
    list[end] = blocker;
    list[end + 1] = clause;
    list[END] = end + 2;
  }

  /** Searches from both ends: the forward pass removes old clauses, the backward pass new ones. */
  void remove(int literal, int clause) {
    int[] list = lists[literal];
    int low = FIRST;
    int high = list[END] - 2;
    while (list[low + 1] != clause && list[high + 1] != clause) {
      low += 2;
      high -= 2;
    }
    removeAt(list, list[low + 1] == clause ? low : high);
  }

  /** Fills the gap with the last entry. */
  static void removeAt(int[] list, int index) {
    int last = list[END] - 2;
    list[index] = list[last];
    list[index + 1] = list[last + 1];
    list[END] = last;
  }
}
