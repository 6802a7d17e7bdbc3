package org.keelsat.core.store;

import org.keelsat.core.util.ListPool;

/** Gives the watch lists their room before clauses are attached, so that few of them move. */
final class WatchLayout {
  private static final int FEW_VARIABLES = 10_000;
  private static final int FEW_WORDS = 1 << 8;
  private static final int MANY_WORDS = 1 << 14;

  /** Making room cannot be stopped, so it must end well within the time that a stop may take. */
  private static final int MOST_WORDS_AT_ONCE = 1 << 22;

  private final Arena arena;
  private final Assignment assignment;
  private final ListPool lists;

  WatchLayout(ClauseStore store) {
    arena = store.arena;
    assignment = store.assignment;
    lists = store.watches.lists();
  }

  /** Tells the empty lists of the watches of a stretch of the arena's clauses. */
  void announce(int from, int to) {
    announce(from, to, 0);
  }

  /** Gives each empty list the room that was announced to it. */
  void layOut() {
    lists.layOut(2 * assignment.variableCount(), spare());
  }

  /**
   * Lists that grew one by one would move again and again, and end up scattered. So many new
   * clauses get room in all lists, and fewer in those of the new variables.
   */
  void makeRoom(int firstDetached) {
    int count = arena.clauses().size();
    long words = 4L * (count - firstDetached);
    int literals = 2 * assignment.variableCount();
    long moved = lists.extent() + (long) literals;
    if (words > MANY_WORDS + moved / 4 && words + moved <= MOST_WORDS_AT_ONCE) {
      announce(firstDetached, count, 0);
      lists.spreadOut(literals, words);
    } else if (words > FEW_WORDS && words <= MOST_WORDS_AT_ONCE) {
      int unused = lists.firstUnused(Math.max(0, literals - (int) words), literals);
      announce(firstDetached, count, unused);
      lists.layOutAtEnd(unused, literals, spare());
    }
  }

  private int spare() {
    return assignment.variableCount() < FEW_VARIABLES ? 6 : 2;
  }

  private void announce(int from, int to, int firstList) {
    for (int i = from; i < to; i++) {
      int clause = arena.clauses().get(i);
      if (!arena.isGarbage(clause)) {
        announceWatch(arena.literal(clause, 0), firstList);
        announceWatch(arena.literal(clause, 1), firstList);
      }
    }
  }

  private void announceWatch(int literal, int firstList) {
    if (literal >= firstList) {
      lists.expect(literal, 2);
    }
  }
}
