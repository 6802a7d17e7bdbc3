package org.keelsat.heuristics.restart;

import org.keelsat.heuristics.support.MovingAverage;
import org.keelsat.spi.Conflict;
import org.keelsat.spi.RestartPolicy;

/**
 * Restarts when recent clauses have a higher glue than usual (Audemard and Simon 2012; Biere and
 * Fröhlich 2015).
 */
public final class GlueRestarts implements RestartPolicy {
  public static final int FAST = 33;
  public static final int SLOW = 100_000;
  public static final double MARGIN = 1.1;

  private static final int LEAST_GAP = 2;

  private final MovingAverage recent;
  private final MovingAverage usual;
  private final double margin;
  private long conflicts;

  /** The two windows are in conflicts. */
  public GlueRestarts(int fastWindow, int slowWindow, double margin) {
    recent = new MovingAverage(fastWindow);
    usual = new MovingAverage(slowWindow);
    this.margin = margin;
  }

  @Override
  public boolean shouldRestart() {
    return conflicts > LEAST_GAP && recent.value() >= margin * usual.value();
  }

  @Override
  public void onConflict(Conflict conflict) {
    conflicts++;
    recent.add(conflict.glue());
    usual.add(conflict.glue());
  }

  @Override
  public void onRestart() {
    conflicts = 0;
  }
}
