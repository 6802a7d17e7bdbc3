package org.keelsat.local.problem;

/** A search that can pause, so that several share one thread and still repeat exactly. */
public interface TurnTaker {
  /** Goes on for about this many ticks. It may return early if it has nothing to try. */
  void takeTurn(long ticks);
}
