package org.keelsat.core.util;

import java.util.Arrays;

/** A set of literals that is emptied in constant time. */
public final class LiteralSet {
  /** By literal: the present stamp if it is in the set. */
  private int[] stamps = {};

  private int stamp = 1;

  public void clear() {
    if (stamp == Integer.MAX_VALUE) {
      Arrays.fill(stamps, 0);
      stamp = 0;
    }
    stamp++;
  }

  /** Makes room for the literals of this many variables. */
  public void reserve(int variables) {
    if (stamps.length < 2 * variables) {
      stamps = Arrays.copyOf(stamps, Capacity.forBulk(2L * variables, stamps.length));
    }
  }

  public boolean contains(int literal) {
    return stamps[literal] == stamp;
  }

  public void add(int literal) {
    stamps[literal] = stamp;
  }

  public void remove(int literal) {
    stamps[literal] = 0;
  }
}
