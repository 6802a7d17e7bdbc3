package org.keelsat;

/** Why a call ended as {@link Status#UNKNOWN}. */
public enum StopReason {
  /** The time of {@link Limits#time} has passed. */
  TIME_LIMIT,
  /** The conflicts of {@link Limits#conflicts} are spent. */
  CONFLICT_LIMIT,
  /** The ticks of {@link Limits#ticks} are spent. */
  TICK_LIMIT,
  /** The solver or the solving thread was interrupted, or the request was cancelled. */
  INTERRUPTED
}
