package org.keelsat.core.store;

/** How often conflicts have used learned clauses of each glue. */
public final class GlueUses {
  private static final int HIGHEST_GLUE = 63;

  private long[] uses = {};
  private long total;

  public void count(int glue) {
    if (total++ == 0) {
      uses = new long[HIGHEST_GLUE + 1];
    }
    uses[Math.min(HIGHEST_GLUE, glue)]++;
  }

  /** Returns the least glue, from 1, up to which the clauses have had this share of the uses. */
  public int covering(double share) {
    int glue = 0;
    for (long covered = 0; covered < share * (double) total; glue++) {
      covered += uses[glue];
    }
    return Math.max(1, glue - 1);
  }
}
