package org.keelsat.lab.generate;

import it.unimi.dsi.fastutil.ints.IntArraySet;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;

/**
 * SplitMix64 (Steele, Lea and Flood). Of the JDK's generators only {@code Random} promises the same
 * numbers everywhere, and it starts alike for neighbouring seeds.
 */
final class Dice {
  private static final long GAMMA = 0x9e3779b97f4a7c15L;
  private static final int FEW = 16;

  private long state;

  Dice(long seed) {
    state = seed;
  }

  /** Returns a random number that depends on the key and index alone, so it need not be stored. */
  static long at(long key, long index) {
    long bits = key + GAMMA * index;
    bits = (bits ^ (bits >>> 30)) * 0xbf58476d1ce4e5b9L;
    bits = (bits ^ (bits >>> 27)) * 0x94d049bb133111ebL;
    return bits ^ (bits >>> 31);
  }

  long next() {
    state += GAMMA;
    return at(state, 0);
  }

  /** The remainder favours no value by more than one part in four billion. */
  int below(int bound) {
    return (int) ((next() >>> 1) % bound);
  }

  boolean chance(double probability) {
    return (next() >>> 11) * 0x1p-53 < probability;
  }

  /** Returns a uniform subset of 1 to {@code largest}, in one draw each (Floyd's algorithm). */
  int[] distinct(int count, int largest) {
    int[] chosen = new int[count];
    IntSet taken = count <= FEW ? new IntArraySet(count) : new IntOpenHashSet(count);
    for (int i = 0; i < count; i++) {
      int top = largest - count + 1 + i;
      int drawn = 1 + below(top);
      chosen[i] = taken.contains(drawn) ? top : drawn;
      taken.add(chosen[i]);
    }
    return chosen;
  }

  /** Negates each variable in place, unless a draw with this probability keeps it positive. */
  int[] signed(int[] variables, double positive) {
    for (int i = 0; i < variables.length; i++) {
      variables[i] *= chance(positive) ? 1 : -1;
    }
    return variables;
  }
}
