package org.keelsat.heuristics.support;

import java.util.Arrays;

/** Sorts ints by non-negative int keys, stably, and without allocating once it has grown. */
public final class KeySorter {
  private static final int RADIX_SORT_FROM = 40;
  private static final int[] NO_COUNTS = new int[256];

  /** A key above its value. */
  private long[] entries = {};

  private long[] spare = {};
  private int[] buckets = {};
  private int size;

  public void clear() {
    size = 0;
  }

  public void add(int key, int value) {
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

  // Each loop has a method of its own: the JIT would compile them all again for each that gets hot.
  private void sortByByte(long offset, int shift) {
    if (spare.length < entries.length) {
      spare = new long[entries.length];
      buckets = new int[NO_COUNTS.length];
    }
    System.arraycopy(NO_COUNTS, 0, buckets, 0, NO_COUNTS.length);
    count(offset, shift);
    sumUp();
    distribute(offset, shift);
    long[] sorted = spare;
    spare = entries;
    entries = sorted;
  }

  private void count(long offset, int shift) {
    for (int i = 0; i != size; i = (i + 1) & Integer.MAX_VALUE) {
      buckets[(int) ((entries[i] - offset) >> shift) & 0xff]++;
    }
  }

  /** Turns the counts into starts, up to the last bucket that has entries. */
  private void sumUp() {
    for (int bucket = 0, start = 0; start != size; bucket = (bucket + 1) & Integer.MAX_VALUE) {
      int count = buckets[bucket];
      buckets[bucket] = start;
      start += count;
    }
  }

  private void distribute(long offset, int shift) {
    for (int i = 0; i != size; i = (i + 1) & Integer.MAX_VALUE) {
      spare[buckets[(int) ((entries[i] - offset) >> shift) & 0xff]++] = entries[i];
    }
  }
}
