package org.keelsat.heuristics.support;

/** What a clause that is not yet true adds to each of its literals. Whole numbers never drift. */
public enum ClauseWeight {
  /** Jeroslow and Wang (1990): each further free literal halves the weight, up to the 32nd. */
  JEROSLOW_WANG(32),
  /** Marques-Silva's (1999) dynamic largest individual sum: all clauses weigh the same. */
  DLIS(0);

  private final int longest;

  ClauseWeight(int longest) {
    this.longest = longest;
  }

  /** Returns the size that stands for all sizes of the same weight. */
  public int sizeClass(int size) {
    return Math.min(size, longest);
  }

  public long of(int size) {
    return 1L << (longest - sizeClass(size));
  }
}
