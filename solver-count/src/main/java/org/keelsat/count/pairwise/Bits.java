package org.keelsat.count.pairwise;

import java.util.BitSet;

/** Sets of literals as arrays of words, which unlike a BitSet can be intersected without a copy. */
final class Bits {
  private Bits() {}

  static long[] empty(int size) {
    return new long[(size + Long.SIZE - 1) / Long.SIZE];
  }

  static boolean has(long[] set, int member) {
    return (set[member >> 6] & (1L << member)) != 0;
  }

  static void add(long[] set, int member) {
    set[member >> 6] |= 1L << member;
  }

  static void remove(long[] set, int member) {
    set[member >> 6] &= ~(1L << member);
  }

  static int common(long[] one, long[] other) {
    int count = 0;
    for (int word = 0; word < one.length; word++) {
      count += Long.bitCount(one[word] & other[word]);
    }
    return count;
  }

  /** Takes the second set's members out of the first, and returns how many are left. */
  static int subtract(long[] set, long[] others) {
    int left = 0;
    for (int word = 0; word < set.length; word++) {
      set[word] &= ~others[word];
      left += Long.bitCount(set[word]);
    }
    return left;
  }

  static int[] members(long[] set) {
    return BitSet.valueOf(set).stream().toArray();
  }
}
