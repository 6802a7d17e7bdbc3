package org.keelsat.core.store;

import java.util.function.Predicate;
import org.keelsat.core.util.Slice;
import org.keelsat.spi.IntSlice;

/**
 * Shows the clauses that are never forgotten, wherever they are kept. A visitor may read its slice
 * until it returns, and returns whether to go on. Each method tells whether it got to the end.
 */
public final class IrredundantClauses {
  private final ClauseStore store;

  IrredundantClauses(ClauseStore store) {
    this.store = store;
  }

  /** Visits the long clauses, and the binary ones that are detached. */
  public boolean forEachInArena(Predicate<IntSlice> visitor) {
    Arena arena = store.arena;
    Slice slice = new Slice();
    for (int i = 0; i < arena.clauses().size(); i++) {
      int clause = arena.clauses().get(i);
      if (arena.isIrredundant(clause) && !visitor.test(arena.show(clause, slice))) {
        return false;
      }
    }
    return true;
  }

  /** Visits the others. */
  public boolean forEachWatchedBinary(Predicate<IntSlice> visitor) {
    int[] pair = new int[2];
    Slice slice = new Slice().of(pair, 0, 2);
    int literals = store.attacher.isDetached() ? 0 : 2 * store.assignment.variableCount();
    for (int literal = 0; literal < literals; literal++) {
      for (int index = 0; index < store.watches.count(literal); index++) {
        pair[0] = literal;
        pair[1] = store.watches.partner(literal, index);
        if (pair[1] > literal && !visitor.test(slice)) {
          return false;
        }
      }
    }
    return true;
  }
}
