package org.keelsat.heuristics.deletion;

import org.keelsat.heuristics.support.KeySorter;
import org.keelsat.spi.DeletionPolicy;
import org.keelsat.spi.LearnedClauses;

/**
 * Keeps clauses of low glue for long after their last use, those of middling glue for two rounds,
 * and of the rest the best by glue and size (Oh 2016). The two limits are the glues that cover a
 * half of the uses in the first mode, and nine tenths of those in the others, as in Kissat.
 */
public final class TieredDeletion implements DeletionPolicy {
  public static final int INTERVAL = 300;
  public static final double FRACTION = 0.75;

  private static final double LOW_TIER_USES = 0.5;
  private static final double MIDDLE_TIER_USES = 0.9;
  private static final int MAX_TRACKED_GLUE = 63;
  private static final int LOW_TIER_REDUCTIONS = 31;
  private static final int MIDDLE_TIER_REDUCTIONS = 2;
  private static final int MAX_RANKED = (1 << 15) - 1;

  private final int interval;
  private final double fraction;
  private final KeySorter candidates = new KeySorter();
  private final Uses inFirstMode = new Uses();
  private final Uses inOtherModes = new Uses();
  private Uses current = inFirstMode;

  /** The n-th reduction waits for the interval times the root of n, and drops this fraction. */
  public TieredDeletion(int interval, double fraction) {
    this.interval = interval;
    this.fraction = fraction;
  }

  @Override
  public boolean shouldReduce(long conflicts, long reductions) {
    return conflicts >= interval * Math.sqrt(reductions + 1.0);
  }

  @Override
  public void onUse(LearnedClauses clauses) {
    for (int i = clauses.size() - 2; i >= 0; i--) {
      current.count(clauses.glue(i));
    }
  }

  @Override
  public void onModeSwitch(int mode) {
    current = mode == 0 ? inFirstMode : inOtherModes;
  }

  @Override
  public void reduce(LearnedClauses clauses) {
    int lowGlue = inFirstMode.glueCovering(LOW_TIER_USES);
    int middleGlue =
        (inOtherModes.total > 0 ? inOtherModes : inFirstMode).glueCovering(MIDDLE_TIER_USES);
    candidates.clear();
    for (int i = clauses.size() - 1; i >= 0; i--) {
      consider(clauses, i, lowGlue, middleGlue);
    }
    candidates.sort();
    for (int rank = (int) ((1 - fraction) * candidates.size()); rank < candidates.size(); rank++) {
      clauses.delete(candidates.value(rank));
    }
  }

  private void consider(LearnedClauses clauses, int index, int lowGlue, int middleGlue) {
    int glue = clauses.glue(index);
    int grace =
        glue <= lowGlue ? LOW_TIER_REDUCTIONS : glue <= middleGlue ? MIDDLE_TIER_REDUCTIONS : 0;
    if (clauses.idleReductions(index) >= grace && !clauses.isReason(index)) {
      int size = Math.min(MAX_RANKED, clauses.literals(index).size());
      candidates.add(Math.min(MAX_RANKED, glue) << 15 | size, index);
    }
  }

  private static final class Uses {
    private long[] byGlue = {};
    private long total;

    void count(int glue) {
      if (total++ == 0) {
        byGlue = new long[MAX_TRACKED_GLUE + 1];
      }
      byGlue[Math.min(MAX_TRACKED_GLUE, glue)]++;
    }

    int glueCovering(double share) {
      int glue = 0;
      for (long covered = 0; covered < share * (double) total; glue++) {
        covered += byGlue[glue];
      }
      return Math.max(1, glue - 1);
    }
  }
}
