package org.keelsat.core.util;

/** A hash map with open addressing. A key that is absent reads as 0. */
public final class LongIntMap {
  private long[] keys;
  private int[] values;
  private boolean[] filled;
  private int size;

  public LongIntMap() {
    this(0);
  }

  /** Has room for so many entries from the start. */
  public LongIntMap(int expected) {
    int slots = Integer.highestOneBit(Math.min(1 << 28, expected) | 1) << 2;
    keys = new long[slots];
    values = new int[slots];
    filled = new boolean[slots];
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public boolean containsKey(long key) {
    return filled[slotOf(key)];
  }

  public int get(long key) {
    return values[slotOf(key)];
  }

  public int getOrDefault(long key, int absent) {
    int slot = slotOf(key);
    return filled[slot] ? values[slot] : absent;
  }

  /** This and the next two return the value that the key had. */
  public int put(long key, int value) {
    int slot = slotOf(key);
    int old = values[slot];
    values[slot] = value;
    if (!filled[slot]) {
      filled[slot] = true;
      keys[slot] = key;
      if (++size > keys.length - keys.length / 4) {
        grow();
      }
    }
    return old;
  }

  public int addTo(long key, int amount) {
    return put(key, get(key) + amount);
  }

  public int remove(long key) {
    int hole = slotOf(key);
    int old = values[hole];
    if (!filled[hole]) {
      return old;
    }
    int mask = keys.length - 1;
    for (int slot = (hole + 1) & mask; filled[slot]; slot = (slot + 1) & mask) {
      // An entry moves up unless that would put it before its home.
      if (((slot - homeOf(keys[slot])) & mask) >= ((slot - hole) & mask)) {
        keys[hole] = keys[slot];
        values[hole] = values[slot];
        hole = slot;
      }
    }
    filled[hole] = false;
    values[hole] = 0;
    size--;
    return old;
  }

  /** Spreads a number over all bits. */
  public static long scramble(long number) {
    long mixed = number * 0x9e3779b97f4a7c15L;
    mixed = (mixed ^ (mixed >>> 32)) * 0xbf58476d1ce4e5b9L;
    return mixed ^ (mixed >>> 32);
  }

  private int homeOf(long key) {
    return (int) scramble(key) & (keys.length - 1);
  }

  private int slotOf(long key) {
    int slot = homeOf(key);
    while (filled[slot] && keys[slot] != key) {
      slot = (slot + 1) & (keys.length - 1);
    }
    return slot;
  }

  private void grow() {
    long[] oldKeys = keys;
    int[] oldValues = values;
    boolean[] wasFilled = filled;
    keys = new long[Math.multiplyExact(2, oldKeys.length)];
    values = new int[keys.length];
    filled = new boolean[keys.length];
    size = 0;
    for (int slot = 0; slot < oldKeys.length; slot++) {
      if (wasFilled[slot]) {
        put(oldKeys[slot], oldValues[slot]);
      }
    }
  }
}
