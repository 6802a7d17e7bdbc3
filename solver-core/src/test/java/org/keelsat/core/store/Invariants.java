package org.keelsat.core.store;

import java.util.HashMap;
import java.util.Map;
import org.keelsat.core.util.ListPool;

/** What the store must be like after a model. A breach changes an answer only by bad luck. */
public final class Invariants {
  private Invariants() {}

  public static void check(ClauseStore store) {
    checkWatches(store);
    checkReasons(store);
  }

  /** Each long clause is watched by its first two literals, with another of its own as blocker. */
  private static void checkWatches(ClauseStore store) {
    Arena arena = store.arena;
    Map<Integer, Integer> watched = new HashMap<>();
    ListPool lists = store.watches.lists();
    for (int literal = 0; literal < 2 * store.assignment.variableCount(); literal++) {
      for (int at = lists.start(literal); at < lists.end(literal); at += 2) {
        int clause = lists.at(at + 1);
        if (clause != Watches.BINARY) {
          int position = indexOf(arena, clause, literal);
          require(position == 0 || position == 1, "a watch is not on the first two literals");
          require(indexOf(arena, clause, lists.at(at)) >= 0, "a blocker is not in its clause");
          watched.merge(clause, 1 + position, Integer::sum);
        }
      }
    }
    for (int i = 0; i < arena.clauses().size(); i++) {
      int clause = arena.clauses().get(i);
      if (!arena.isGarbage(clause)) {
        require(Integer.valueOf(3).equals(watched.remove(clause)), "a clause lacks a watch");
        require(!arena.isLearned(clause) || i >= arena.learnedFrom(), "a learned clause is hidden");
      }
    }
    require(watched.isEmpty(), "a deleted clause is watched");
  }

  /** The other literals of a reason are false, earlier, and on no higher level. */
  private static void checkReasons(ClauseStore store) {
    Assignment assignment = store.assignment;
    for (int position = 0; position < assignment.size(); position++) {
      int literal = assignment.trail()[position];
      // Explaining a lazy reason would tell a theory of this check.
      if (store.reasons.exists(literal >> 1) && assignment.reason(literal >> 1) != Reasons.LAZY) {
        int reason = store.reasons.of(literal >> 1);
        require(store.reasons.implies(reason, literal), "a reason does not imply its literal");
      }
    }
  }

  private static int indexOf(Arena arena, int clause, int literal) {
    int index = arena.size(clause) - 1;
    while (index >= 0 && arena.literal(clause, index) != literal) {
      index--;
    }
    return index;
  }

  private static void require(boolean holds, String breach) {
    if (!holds) {
      throw new AssertionError(breach);
    }
  }
}
