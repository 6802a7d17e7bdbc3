package org.keelsat.internal.witness;

/** Counts work against a call's limits. */
public interface Meter {
  /** Counts some ticks, and tells whether the call may go on. It may throw in place of a no. */
  boolean spend(long ticks);
}
