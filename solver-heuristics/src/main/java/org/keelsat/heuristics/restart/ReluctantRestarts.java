package org.keelsat.heuristics.restart;

import org.keelsat.spi.Conflict;
import org.keelsat.spi.RestartPolicy;

/**
 * Restarts after a period times 1, 1, 2, 1, 1, 2, 4, ... conflicts: the sequence of Luby, Sinclair
 * and Zuckerman (1993), by Knuth's reluctant doubling. It starts over whenever its mode does, and
 * rather than wait longer than about a million conflicts.
 */
public final class ReluctantRestarts implements RestartPolicy {
  public static final int PERIOD = 1024;

  private static final long LONGEST_WAIT = 1 << 20;

  private final int period;
  private long run = 1;
  private long factor = 1;
  private long conflicts;

  public ReluctantRestarts(int period) {
    this.period = period;
  }

  @Override
  public boolean shouldRestart() {
    return conflicts >= factor * period;
  }

  @Override
  public void onConflict(Conflict conflict) {
    conflicts++;
  }

  @Override
  public void onRestart() {
    conflicts = 0;
    if (Long.lowestOneBit(run) == factor) {
      run++;
      factor = 1;
    } else {
      factor *= 2;
    }
    if (factor * period > LONGEST_WAIT) {
      onActivate();
    }
  }

  @Override
  public void onActivate() {
    run = 1;
    factor = 1;
    conflicts = 0;
  }
}
