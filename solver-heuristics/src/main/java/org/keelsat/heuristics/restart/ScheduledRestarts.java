package org.keelsat.heuristics.restart;

import java.util.function.LongToDoubleFunction;
import org.keelsat.spi.Conflict;
import org.keelsat.spi.RestartPolicy;

/** Restarts after numbers of conflicts that are set in advance. */
final class ScheduledRestarts implements RestartPolicy {
  /** The length of each run, counting runs from 0. */
  private final LongToDoubleFunction schedule;

  private long run;
  private double conflictsLeft;

  private ScheduledRestarts(LongToDoubleFunction schedule) {
    this.schedule = schedule;
    conflictsLeft = schedule.applyAsDouble(0);
  }

  static RestartPolicy geometric(int interval, double factor) {
    return new ScheduledRestarts(run -> interval * StrictMath.pow(factor, (double) run));
  }

  /** The sequence of Luby, Sinclair and Zuckerman (1993), without end. */
  static RestartPolicy luby(int period) {
    return new ScheduledRestarts(run -> period * (double) lubyTerm(run + 1));
  }

  @Override
  public boolean shouldRestart() {
    return conflictsLeft <= 0;
  }

  @Override
  public void onConflict(Conflict conflict) {
    conflictsLeft--;
  }

  @Override
  public void onRestart() {
    conflictsLeft = schedule.applyAsDouble(++run);
  }

  /** Term 2^k - 1 is 2^(k - 1), and after it the sequence repeats from its first term. */
  private static long lubyTerm(long index) {
    long rest = index;
    while (Long.bitCount(rest + 1) != 1) {
      rest -= Long.highestOneBit(rest) - 1;
    }
    return Long.highestOneBit(rest);
  }
}
