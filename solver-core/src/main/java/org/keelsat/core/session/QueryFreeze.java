package org.keelsat.core.session;

import org.jspecify.annotations.Nullable;
import org.keelsat.core.engine.Engine;
import org.keelsat.core.util.IntList;

/**
 * The variables that the latest query keeps from elimination. An enumeration spans many calls and
 * may be abandoned after any, so its freeze lasts until the solver is asked something else.
 */
final class QueryFreeze {
  private final Engine engine;
  private IntList literals = new IntList();
  private @Nullable Object holder;

  QueryFreeze(Engine engine) {
    this.engine = engine;
  }

  boolean isHeldBy(Object candidate) {
    return candidate.equals(holder);
  }

  /** Ends the last freeze, and begins one of external literals. It keeps the list. */
  void replace(Object newHolder, IntList newLiterals) {
    end();
    holder = newHolder;
    literals = newLiterals;
    engine.freeze(literals);
  }

  void end() {
    if (holder != null) {
      engine.thaw(literals);
      holder = null;
      literals = new IntList();
    }
  }
}
