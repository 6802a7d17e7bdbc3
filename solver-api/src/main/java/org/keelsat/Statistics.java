package org.keelsat;

import java.util.Map;

/**
 * What a solver has done since it was created, over all calls: an immutable snapshot.
 *
 * <p>Only KeelSAT implements this interface, which may gain methods.
 */
public interface Statistics {
  /** Returns the number of conflicts in search. */
  long conflicts();

  /** Returns the number of decisions in search, assumptions aside. */
  long decisions();

  /** Returns the number of literals propagated, in search and in simplification. */
  long propagations();

  /** Returns the number of restarts. */
  long restarts();

  /** Returns the work done, as an estimate of memory accesses that is the same on every machine. */
  long ticks();

  /**
   * Returns every counter by name, for display: the ones above, then those of the engine's
   * techniques and of the strategies. The further names may change between releases.
   */
  Map<String, Long> counters();
}
