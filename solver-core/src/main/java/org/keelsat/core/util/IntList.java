package org.keelsat.core.util;

import java.util.Arrays;

/** A growable list of ints. Only assertions check an index against the size. */
public final class IntList {
  private static final int[] NOTHING = {};

  private static final int LEAST_NEED = 8;

  private int[] items = NOTHING;
  private int size;

  public IntList() {}

  public IntList(int capacity) {
    items = new int[capacity];
  }

  public int size() {
    return size;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public int get(int index) {
    assert index < size;
    return items[index];
  }

  public void set(int index, int value) {
    assert index < size;
    items[index] = value;
  }

  public void add(int value) {
    if (size == items.length) {
      grow(size + 1L);
    }
    items[size++] = value;
  }

  public void addAll(int[] values, int from, int count) {
    reserve((long) size + count);
    System.arraycopy(values, from, items, size, count);
    size += count;
  }

  public void addAll(IntList more) {
    addAll(more.items, 0, more.size);
  }

  public IntList copy() {
    IntList copy = new IntList(size);
    copy.addAll(this);
    return copy;
  }

  public boolean hasElementsOf(IntList other) {
    return Arrays.equals(items, 0, size, other.items, 0, other.size);
  }

  public void swap(int index, int other) {
    int value = items[index];
    items[index] = items[other];
    items[other] = value;
  }

  /** Sorts ascending, and drops repeated elements. */
  public void sortDistinct() {
    Arrays.sort(items, 0, size);
    int kept = Math.min(1, size);
    for (int i = 1; i < size; i++) {
      if (items[i] != items[kept - 1]) {
        items[kept++] = items[i];
      }
    }
    size = kept;
  }

  public int pop() {
    return items[--size];
  }

  public void clear() {
    size = 0;
  }

  /** Sets the size. Elements that this exposes have arbitrary values. */
  public void resize(int newSize) {
    reserve(newSize);
    size = newSize;
  }

  /** Returns the backing array, which is replaced when the list grows. */
  public int[] array() {
    return items;
  }

  /** Makes room for this many elements in all. */
  public void reserve(long needed) {
    if (needed > items.length) {
      growForBulk(needed);
    }
  }

  private void grow(long needed) {
    items = Arrays.copyOf(items, Capacity.atLeast(Math.max(needed, LEAST_NEED)));
  }

  private void growForBulk(long needed) {
    items = Arrays.copyOf(items, Capacity.forBulk(needed, items.length));
  }
}
