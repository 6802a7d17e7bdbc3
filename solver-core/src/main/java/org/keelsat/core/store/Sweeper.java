package org.keelsat.core.store;

import org.keelsat.core.util.IntList;

/** Removes the garbage among the learned clauses, at any level, and slides the rest together. */
public final class Sweeper {
  private final ClauseStore store;
  private final Arena arena;
  private final IntList tidiedLiterals = new IntList();
  private boolean[] tidied = {};

  public Sweeper(ClauseStore store) {
    this.store = store;
    arena = store.arena;
  }

  public void sweep() {
    assert store.attacher.isAttached();
    IntList clauses = arena.clauses();
    int kept = arena.learnedFrom();
    if (kept == clauses.size()) {
      return;
    }
    unwatchFrom(kept);
    for (int i = kept; i < clauses.size(); i++) {
      if (!arena.isGarbage(clauses.get(i))) {
        slideAndWatch(clauses.get(i), kept++);
      }
    }
    arena.closeGap(kept, clauses.size());
  }

  private void slideAndWatch(int clause, int index) {
    int implied = store.impliedBy(clause);
    int moved = arena.slide(clause, index);
    if (implied >= 0) {
      store.assignment.setReason(implied >> 1, moved);
    }
    store.watches.add(moved, arena.literal(moved, 0), arena.literal(moved, 1));
  }

  /** Looks only at the lists that watch those clauses, which on a large formula are few. */
  private void unwatchFrom(int index) {
    if (tidied.length < 2 * store.assignment.variableCount()) {
      tidied = new boolean[2 * store.assignment.variableCount()];
    }
    IntList clauses = arena.clauses();
    for (int i = index; i < clauses.size(); i++) {
      tidy(arena.literal(clauses.get(i), 0), clauses.get(index));
      tidy(arena.literal(clauses.get(i), 1), clauses.get(index));
    }
    while (!tidiedLiterals.isEmpty()) {
      tidied[tidiedLiterals.pop()] = false;
    }
  }

  private void tidy(int literal, int firstDropped) {
    if (!tidied[literal]) {
      tidied[literal] = true;
      tidiedLiterals.add(literal);
      store.watches.tidy(literal, firstDropped);
    }
  }
}
