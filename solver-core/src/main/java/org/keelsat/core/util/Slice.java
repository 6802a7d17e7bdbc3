package org.keelsat.core.util;

import org.keelsat.spi.IntSlice;

/** The engine's only {@link IntSlice}, so that the JIT inlines it into strategies. */
public final class Slice implements IntSlice {
  private static final int[] NOTHING = {};

  private int[] array = NOTHING;
  private int from;
  private int size;

  public Slice of(int[] newArray, int newFrom, int newSize) {
    // Storing a reference costs a collector's barrier, and the array seldom changes.
    if (array != newArray) {
      array = newArray;
    }
    from = newFrom;
    size = newSize;
    return this;
  }

  public Slice of(IntList list) {
    return of(list.array(), 0, list.size());
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public int get(int index) {
    if (index < 0 || index >= size) {
      throw new IndexOutOfBoundsException(index);
    }
    return array[from + index];
  }
}
