package org.keelsat.spi;

import java.util.Map;

/**
 * The events that every strategy may hear. One instance serves one search, on one thread at a time.
 *
 * <p>A strategy hears of the search while its mode is the active one, and of variables at all
 * times, though perhaps not before its first turn. An exception from a strategy ends the solve, and
 * the solver then refuses further calls.
 */
public interface Strategy {
  /**
   * Variables from {@code first} up to {@link SearchView#variableCount} are new. A strategy starts
   * with none. A variable that was eliminated comes back as a new one.
   */
  default void onVariablesAdded(int first) {}

  /**
   * The engine has dropped variables that are fixed or eliminated, and renumbered the rest. Only a
   * strategy with arrays of its own needs this: a {@link VariableTable} has followed already.
   */
  default void onRenumber(Renumbering renumbering) {}

  /**
   * This strategy's mode takes over from another. Variables may have become free without a call to
   * {@link #onBacktrack}.
   */
  default void onActivate() {}

  /**
   * The search has changed to the mode with this index among its preset's; it starts in mode 0. The
   * strategies of all modes hear of it, before those that take over are activated.
   */
  default void onModeSwitch(int mode) {}

  /**
   * The branching heuristic and the phase selector have chosen this literal, which is now true and
   * not yet propagated. Assumptions, and the decisions of hints and shortcuts, are not reported.
   */
  default void onDecision(int literal) {}

  /** A conflict has been analysed. The assignment that led to it still stands. */
  default void onConflict(Conflict conflict) {}

  /** These literals, in the order of their assignment, have just lost their values. */
  default void onBacktrack(IntSlice literals) {}

  /** The search has restarted. */
  default void onRestart() {}

  /** Returns counters to add, by name, to those of the solver's statistics. */
  default Map<String, Long> counters() {
    return Map.of();
  }
}
