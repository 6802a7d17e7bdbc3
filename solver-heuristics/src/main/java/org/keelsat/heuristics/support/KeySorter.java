package org.keelsat.heuristics.support;

import java.util.Arrays;

/** Sorts ints by non-negative int keys, stably, and without allocating once it has grown. */
public final class KeySorter {
  private static final int RADIX_SORT_FROM = 40;

  /** A key above its value. */
  private long[] entries = {};

  private long[] spare = {};
  private int[] buckets = {};
  private int size;

  public void clear() {
    size = 0;
  }

  public void add(int key, int value) {
    assert key >= 0 && value >= 0;
    if (size == entries.length) {
      entries = Arrays.copyOf(entries, 2 * size + 16);
    }
    entries[size++] = (long) key << 32 | value;
  }

  public int size() {
    return size;
  }

  public int value(int index) {
    return (int) entries[index];
  }

  /** Sorts by ascending key. */
  public void sort() {
    if (size < RADIX_SORT_FROM) {
      insertionSort();
      return;
    }
    int least = Integer.MAX_VALUE;
    int greatest = 0;
    for (int i = 0; i < size; i++) {
      int key = (int) (entries[i] >> 32);
      least = Math.min(least, key);
      greatest = Math.max(greatest, key);
    }
    for (int shift = 0; (long) (greatest - least) >> shift != 0; shift += 8) {
      sortByByte((long) least << 32, 32 + shift);
    }
  }

  private void insertionSort() {
    for (int i = 1; i < size; i++) {
      long entry = entries[i];
      int at = i;
      for (; at > 0 && entries[at - 1] >> 32 > entry >> 32; at--) {
        entries[at] = entries[at - 1];
      }
      entries[at] = entry;
    }
  }

  private void sortByByte(long offset, int shift) {
    if (buckets.length == 0) {
      buckets = new int[256];
    }
    Arrays.fill(buckets, 0);
    for (int i = 0; i < size; i++) {
      buckets[digit(entries[i] - offset, shift)]++;
    }
    for (int bucket = 0, start = 0; start < size; bucket++) {
      int count = buckets[bucket];
      buckets[bucket] = start;
      start += count;
    }
    long[] sorted = spare.length < entries.length ? new long[entries.length] : spare;
    for (int i = 0; i < size; i++) {
      sorted[buckets[digit(entries[i] - offset, shift)]++] = entries[i];
    }
    spare = entries;
    entries = sorted;
  }

  private static int digit(long entry, int shift) {
    return (int) (entry >> shift) & 0xff;
  }
}
