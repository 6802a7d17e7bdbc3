package org.keelsat.core.search;

import org.jspecify.annotations.Nullable;
import org.keelsat.core.store.Valuation;
import org.keelsat.core.util.IntList;

/**
 * Something that may choose decisions ahead of the strategies. Before each decision the search asks
 * its deciders in order, and the strategies last.
 */
public interface Decider {
  /** What a decider did when it was asked. */
  enum Move {
    /** Nothing: the next one is asked. */
    PASS,
    /** It changed the trail or its own course, and propagation comes next. */
    MOVED,
    /** It has a {@link #model} that agrees with the trail. Only a shortcut may say so. */
    SOLVED
  }

  /**
   * Is asked when all assumptions are made, nothing is left to propagate, and a variable is free.
   */
  default Move decide() {
    return Move.PASS;
  }

  /** Tells whether it carries wishes of the user's, which a shortcut would pass over. */
  default boolean hasWishes() {
    return false;
  }

  /** A call begins, and the clauses that were added since the last one are still detached. */
  default void onCall(Call call) {}

  /** Tells whether it is mending an earlier model, in which case most variables stay free. */
  default boolean isMending() {
    return false;
  }

  /** All clauses are attached, and the call's search comes next. A decider may get ahead of it. */
  default void onSearchStart() {}

  /** Deals with a conflict in place of the ordinary analysis, or returns false. */
  default boolean takesConflict(int conflict) {
    return false;
  }

  /** After conflicts, works in place of a simplification or a restart, or returns false. */
  default boolean takesTurn() {
    return false;
  }

  /** The search is about to step back to a level. */
  default void onBacktrack(int level) {}

  /** Returns a level that a restart should keep. */
  default int restartFloor() {
    return 0;
  }

  /** The search is about to restart. */
  default void onRestart() {}

  /** The formula is about to be simplified. Appends external literals whose variables must stay. */
  default void onSimplify(IntList kept) {}

  /** Returns the model that it has found, by external variable, or leaves that to a full trail. */
  default @Nullable Valuation model() {
    return null;
  }

  /** Tells whether a model may be the answer. If not, it has stepped back to search on. */
  default boolean accepts(Valuation model) {
    return true;
  }

  /** A model is the answer. */
  default void onModel(Valuation model) {}
}
