package org.keelsat.spi;

/**
 * A read-only window on some of the engine's ints. The engine reuses it: it is valid until the
 * strategy returns, or asks the same method for another.
 */
public interface IntSlice {
  /** Returns the number of elements. */
  int size();

  /** Returns the element at an index from 0 to {@code size() - 1}. */
  int get(int index);
}
