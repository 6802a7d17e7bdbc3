package org.keelsat.core.hints;

import org.keelsat.core.store.Assignment;
import org.keelsat.core.store.ClauseStore;
import org.keelsat.core.util.IntList;
import org.keelsat.core.util.ListPool;
import org.keelsat.core.util.LiteralSet;

/**
 * Unit propagation over the graph's clauses, with watches of its own. It runs only once ordinary
 * propagation has ended, and hands back after each value (the thesis's postponed propagation).
 */
final class HintPropagator {
  /** What is returned in place of a false node. */
  static final int NOTHING = -1;

  static final int IMPLIED = -2;

  private final ClauseStore store;
  private final Assignment assignment;
  private final HintGraph graph;
  private final HintLevels levels;
  private final ListPool watches = new ListPool();

  /** The trail position to look at next, and what it was when each level above the root began. */
  private int cursor;

  private final IntList cursors = new IntList();

  /** The literals that have been watched since the last reset, as a list and as a set. */
  private final IntList watched = new IntList();

  private final LiteralSet isWatched = new LiteralSet();

  HintPropagator(ClauseStore store, HintGraph graph, HintLevels levels) {
    this.store = store;
    this.graph = graph;
    this.levels = levels;
    assignment = store.assignment;
  }

  /** Drops all watches. Each node must then be admitted again. */
  void reset() {
    while (!watched.isEmpty()) {
      int literal = watched.pop();
      isWatched.remove(literal);
      watches.truncate(literal, watches.start(literal));
    }
    cursors.clear();
    cursor = assignment.size();
  }

  /** Must precede a step back to the root or above. */
  void onBacktrack(int level) {
    int index = level - levels.root();
    if (index < cursors.size()) {
      cursor = Math.min(cursor, cursors.get(index));
      cursors.resize(index);
    }
    cursor = Math.min(cursor, assignment.levelStart(level + 1));
  }

  /**
   * At the root, takes a node in. Returns it if it is false, and gives its value if it is a unit.
   */
  int admit(int node) {
    store.counters.ticks++;
    int open = 0;
    for (int i = 0; i < graph.size(node) && open < 2; i++) {
      if (assignment.value(graph.literal(node, i)) >= 0) {
        graph.swap(node, open++, i);
      }
    }
    if (open == 2) {
      watch(node);
    } else if (open == 1 && assignment.value(graph.literal(node, 0)) == 0) {
      levels.imply(graph.literal(node, 0), node);
    }
    return open == 0 ? node : NOTHING;
  }

  /** Above the root, takes in a node whose first literal alone is free, with the latest second. */
  void admitAsserting(int node) {
    watch(node);
    cursor = Math.min(cursor, assignment.position(graph.literal(node, 1) >> 1));
  }

  /** Returns a false node, {@link #IMPLIED} after giving one value, or {@link #NOTHING}. */
  int propagate() {
    while (levels.root() + cursors.size() < assignment.decisionLevel()) {
      cursors.add(Math.min(cursor, assignment.levelStart(levels.root() + cursors.size() + 1)));
    }
    boolean watching = !watched.isEmpty();
    if (watching) {
      watches.reserveLists(assignment.values().length);
    }
    int first = cursor;
    int outcome = NOTHING;
    while (watching && cursor < assignment.size() && outcome == NOTHING) {
      outcome = visit(assignment.trail()[cursor] ^ 1);
      cursor += outcome == NOTHING ? 1 : 0;
    }
    store.counters.ticks += (cursor - first) >> 2;
    return outcome;
  }

  private int visit(int falsified) {
    for (int left = watches.size(falsified) - 2; left >= 0; left -= 2) {
      int at = watches.start(falsified) + left;
      if (assignment.value(watches.at(at)) > 0) {
        continue;
      }
      store.counters.ticks++;
      int node = watches.at(at + 1);
      if (graph.isWithdrawn(node) || moveWatch(node, falsified)) {
        unwatch(falsified, left);
      } else if (assignment.value(graph.literal(node, 0)) < 0) {
        return node;
      } else if (assignment.value(graph.literal(node, 0)) == 0) {
        levels.imply(graph.literal(node, 0), node);
        return IMPLIED;
      }
    }
    return NOTHING;
  }

  /** Leaves the other watched literal first, and tells whether a new second one was found. */
  private boolean moveWatch(int node, int falsified) {
    if (graph.literal(node, 0) == falsified) {
      graph.swap(node, 0, 1);
    }
    for (int i = 2; i < graph.size(node); i++) {
      if (assignment.value(graph.literal(node, i)) >= 0) {
        graph.swap(node, 1, i);
        addWatch(graph.literal(node, 1), graph.literal(node, 0), node);
        return true;
      }
    }
    return false;
  }

  private void watch(int node) {

    watches.reserveLists(assignment.values().length);
    addWatch(graph.literal(node, 0), graph.literal(node, 1), node);
    addWatch(graph.literal(node, 1), graph.literal(node, 0), node);
  }

  private void addWatch(int literal, int blocker, int node) {
    isWatched.reserve(assignment.variableCount());
    if (!isWatched.contains(literal)) {
      isWatched.add(literal);
      watched.add(literal);
    }
    watches.add(literal, blocker, node);
  }

  private void unwatch(int literal, int offset) {
    int[] items = watches.items();
    int last = watches.end(literal) - 2;
    items[watches.start(literal) + offset] = items[last];
    items[watches.start(literal) + offset + 1] = items[last + 1];
    watches.truncate(literal, last);
  }
}
