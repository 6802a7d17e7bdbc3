package org.keelsat.core.simplify;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.keelsat.core.store.Arena;
import org.keelsat.core.store.Assignment;
import org.keelsat.core.store.ClauseStore;
import org.keelsat.core.util.IntList;
import org.keelsat.core.util.ListPool;

/** The strongly connected components of the binary implication graph (Tarjan 1972). */
final class Components {
  private static final int FINISHED = Integer.MAX_VALUE;

  private final ClauseStore store;
  private final ListPool implied = new ListPool();
  private final int[] representatives;

  /** By literal: 0 before its visit, then the earliest visit that it reaches, then finished. */
  private final int[] lowest;

  private final IntList unfinished = new IntList();

  /** The depth-first search: a literal, the number of its visit, and its next edge. */
  private final IntList path = new IntList();

  private int visits;

  Components(ClauseStore store) {
    this.store = store;
    representatives = new int[2 * store.assignment.variableCount()];
    lowest = new int[representatives.length];
  }

  /**
   * Returns each literal's representative among the detached clauses, or null if the call must
   * stop. Opposite literals get opposite ones, or the same if they imply each other.
   */
  int @Nullable [] representatives() {
    if (!buildGraph()) {
      return null;
    }
    Arrays.fill(representatives, -1);
    for (int literal = 0; literal < lowest.length; literal++) {
      if (lowest[literal] == 0 && !explore(literal)) {
        return null;
      }
    }
    return representatives;
  }

  private boolean buildGraph() {
    Arena arena = store.arena;
    implied.reserveLists(lowest.length);
    IntList binaries = new IntList();
    for (int i = 0; i < arena.clauses().size() && !store.budget.isSpent(); i++) {
      store.counters.ticks++;
      int clause = arena.clauses().get(i);
      if (isFreeBinary(clause)) {
        for (int index = 0; index < 2; index++) {
          binaries.add(arena.literal(clause, index));
          implied.expect(arena.literal(clause, index) ^ 1, 1);
        }
      }
    }
    implied.layOut(lowest.length, 0);
    for (int i = 0; i < binaries.size() && !store.budget.isSpent(); i++) {
      store.counters.ticks++;
      implied.add(binaries.get(i) ^ 1, binaries.get(i ^ 1));
    }
    return !store.budget.isSpent();
  }

  private boolean isFreeBinary(int clause) {
    Arena arena = store.arena;
    Assignment assignment = store.assignment;
    return arena.size(clause) == 2
        && !arena.isGarbage(clause)
        && assignment.value(arena.literal(clause, 0)) == 0
        && assignment.value(arena.literal(clause, 1)) == 0;
  }

  private boolean explore(int root) {
    enter(root);
    while (!path.isEmpty()) {
      int top = path.size() - 3;
      int literal = path.get(top);
      int edge = path.get(top + 2);
      if (edge == implied.end(literal)) {
        if (lowest[literal] == path.get(top + 1)) {
          finishComponent(literal);
        }
        path.resize(top);
      } else if (lowest[implied.at(edge)] == 0) {
        enter(implied.at(edge));
      } else {
        lowest[literal] = Math.min(lowest[literal], lowest[implied.at(edge)]);
        path.set(top + 2, edge + 1);
      }
      store.counters.ticks++;
      if (store.budget.isSpent()) {
        return false;
      }
    }
    return true;
  }

  private void enter(int literal) {
    lowest[literal] = ++visits;
    unfinished.add(literal);
    path.add(literal);
    path.add(visits);
    path.add(implied.start(literal));
  }

  private void finishComponent(int root) {
    int from = unfinished.size();
    int best = root;
    do {
      from--;
      best = rank(unfinished.get(from)) < rank(best) ? unfinished.get(from) : best;
    } while (unfinished.get(from) != root);
    while (unfinished.size() > from) {
      int literal = unfinished.pop();
      representatives[literal] = best;
      lowest[literal] = FINISHED;
    }
  }

  /** A frozen variable has to stay anyway, so it is the best one to stand for the others. */
  private int rank(int literal) {
    return store.variables.isFrozen(literal >> 1) ? literal + Integer.MIN_VALUE : literal;
  }
}
