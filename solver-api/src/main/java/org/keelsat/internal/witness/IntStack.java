package org.keelsat.internal.witness;

import java.util.Arrays;

/** A list of ints that grows and shrinks at its end. */
final class IntStack {
  private int[] items = new int[16];
  private int size;

  int size() {
    return size;
  }

  int get(int index) {
    assert index < size;
    return items[index];
  }

  void push(int item) {
    if (size == items.length) {
      items = Arrays.copyOf(items, size + size / 2);
    }
    items[size++] = item;
  }

  int pop() {
    return items[--size];
  }

  void truncate(int newSize) {
    assert newSize <= size;
    size = newSize;
  }

  int[] toArray() {
    return Arrays.copyOf(items, size);
  }
}
