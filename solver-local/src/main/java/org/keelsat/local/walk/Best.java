package org.keelsat.local.walk;

/**
 * The best assignment of a walk: fewest false hard clauses first, then least cost. It catches up by
 * replaying the flips since, so that keeping it takes constant time a flip.
 */
final class Best {
  final byte[] values;
  int falseHard = Integer.MAX_VALUE;
  long cost;

  /** How often it was replaced. */
  long version;

  /** Its length is a power of two. Once it has wrapped round, a copy is cheaper than a replay. */
  private final int[] trail;

  private long flipsSince;

  Best(byte[] start) {
    values = start.clone();
    trail = new int[Integer.highestOneBit(start.length / 16 + 1)];
  }

  void noteFlip(int variable) {
    trail[(int) flipsSince++ & (trail.length - 1)] = variable;
  }

  void replace(byte[] current, int currentFalseHard, long currentCost) {
    if (flipsSince > trail.length) {
      System.arraycopy(current, 0, values, 0, values.length);
    } else {
      for (int i = 0; i < flipsSince; i++) {
        values[trail[i]] ^= 1;
      }
    }
    flipsSince = 0;
    falseHard = currentFalseHard;
    cost = currentCost;
    version++;
  }
}
