package org.keelsat.core.util;

import java.util.Arrays;

/** A priority queue that gives its least number first. */
public final class LongHeap {
  private long[] heap = {};
  private int size;

  public boolean isEmpty() {
    return size == 0;
  }

  public void clear() {
    size = 0;
  }

  public long peek() {
    assert size > 0;
    return heap[0];
  }

  public void add(long number) {
    if (size == heap.length) {
      heap = Arrays.copyOf(heap, Capacity.atLeast(size + 1L));
    }
    int at = size++;
    for (; at > 0 && heap[(at - 1) / 2] > number; at = (at - 1) / 2) {
      heap[at] = heap[(at - 1) / 2];
    }
    heap[at] = number;
  }

  public long pop() {
    long least = peek();
    long last = heap[--size];
    int at = 0;
    while (at < size / 2) {
      int child = 2 * at + 1;
      child += child + 1 < size && heap[child + 1] < heap[child] ? 1 : 0;
      if (heap[child] >= last) {
        break;
      }
      heap[at] = heap[child];
      at = child;
    }
    heap[at] = last;
    return least;
  }
}
