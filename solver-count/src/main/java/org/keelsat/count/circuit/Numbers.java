package org.keelsat.count.circuit;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** An array of natural numbers of any size, of which most take only the eight bytes of a long. */
final class Numbers {
  private static final int BYTES_PER_LARGE = 72;

  /** A number itself, or the complement of its place among the large ones. */
  private final long[] entries;

  private final List<BigInteger> large = new ArrayList<>();

  /** Starts with zeros. */
  Numbers(int size) {
    entries = new long[size];
  }

  /** Returns the memory that a number needs besides its entry. */
  static long extraBytes(BigInteger number) {
    return number.bitLength() < Long.SIZE ? 0 : BYTES_PER_LARGE + number.bitLength() / Byte.SIZE;
  }

  BigInteger get(int index) {
    long entry = entries[index];
    return entry >= 0 ? BigInteger.valueOf(entry) : large.get((int) ~entry);
  }

  void set(int index, BigInteger number) {
    assert number.signum() >= 0;
    if (entries[index] < 0) {
      large.set((int) ~entries[index], number);
    } else if (number.bitLength() < Long.SIZE) {
      entries[index] = number.longValue();
    } else {
      entries[index] = ~large.size();
      large.add(number);
    }
  }

  void increase(int index, BigInteger amount) {
    set(index, get(index).add(amount));
  }
}
