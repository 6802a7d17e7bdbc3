package org.keelsat.internal;

import java.util.function.Consumer;

/** How the command follows a solver's own thread more closely than a progress listener can. */
public interface Traceable {
  /** Calls the listener whenever a conflict has been analysed, while its assignment stands. */
  void trace(Consumer<Moment> listener);

  /** Returns the state between two calls, with a glue of 0. */
  Moment moment();

  /**
   * The search at one moment.
   *
   * @param variables those that are neither fixed nor eliminated
   * @param trail those of them that have a value
   */
  record Moment(
      long conflicts,
      long ticks,
      long restarts,
      long reductions,
      int variables,
      String mode,
      int glue,
      int trail,
      int level) {}
}
