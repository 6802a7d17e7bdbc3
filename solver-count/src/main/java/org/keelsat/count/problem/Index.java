package org.keelsat.count.problem;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/** Builds lists by key, such as a literal's clauses, as arrays of exactly their size. */
public final class Index {
  private static final int[] EMPTY = {};

  private final int[] sizes;
  private final IntArrayList entries = new IntArrayList();

  public Index(int keys) {
    sizes = new int[keys];
  }

  public void add(int key, int value) {
    sizes[key]++;
    entries.add(key);
    entries.add(value);
  }

  /** Returns each key's values, in the order of their adding. */
  public int[][] build() {
    int[][] lists = new int[sizes.length][];
    Arrays.setAll(lists, key -> sizes[key] == 0 ? EMPTY : new int[sizes[key]]);
    int[] filled = new int[sizes.length];
    for (int at = 0; at < entries.size(); at += 2) {
      int key = entries.getInt(at);
      lists[key][filled[key]++] = entries.getInt(at + 1);
    }
    return lists;
  }
}
