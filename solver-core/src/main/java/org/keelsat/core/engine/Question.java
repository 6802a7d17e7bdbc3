package org.keelsat.core.engine;

import org.jspecify.annotations.Nullable;
import org.keelsat.core.util.IntList;

/**
 * What a solve is asked, in external literals.
 *
 * @param assumptions the solver's own, and then those that the caller passed
 * @param clause literals of which one must hold in this call; nobody changes the list
 */
public record Question(IntList assumptions, @Nullable IntList clause) {
  /** Returns one whose assumptions a solve may use up. */
  public Question copy() {
    return new Question(assumptions.copy(), clause);
  }
}
