package org.keelsat.local.problem;

/** Seeded randomness at one multiplication a draw: a linear congruence, read from the top. */
public final class FastRandom {
  private long state;

  /** Scrambles the seed, so that neighbouring seeds give unrelated sequences. */
  public FastRandom(long seed) {
    long mixed = (seed + 1) * 0x9E3779B97F4A7C15L;
    mixed = (mixed ^ (mixed >>> 31)) * 0xBF58476D1CE4E5B9L;
    state = mixed ^ (mixed >>> 29);
  }

  /** Returns an int from 0 to {@code bound - 1}. */
  public int below(int bound) {
    assert bound > 0;
    state = state * 6364136223846793005L + 1442695040888963407L;
    return (int) (((state >>> 32) * bound) >>> 32);
  }

  /** Returns a double, at least 0 and below 1. */
  public double fraction() {
    return below(1 << 30) * 0x1p-30;
  }

  /** Returns a 0 or a 1 for each variable. */
  public byte[] assignment(int variables) {
    byte[] values = new byte[variables];
    for (int variable = 0; variable < variables; variable++) {
      values[variable] = (byte) below(2);
    }
    return values;
  }
}
