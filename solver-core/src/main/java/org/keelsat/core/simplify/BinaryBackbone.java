package org.keelsat.core.simplify;

import org.keelsat.core.store.Assignment;
import org.keelsat.core.store.ClauseStore;
import org.keelsat.core.store.Counter;
import org.keelsat.core.store.Propagator;
import org.keelsat.core.store.Watches;
import org.keelsat.core.util.IntList;

/**
 * Finds the units that the binary clauses alone imply (Froleyks, Yu and Biere 2023). A probe
 * without a conflict stays in place: nothing that it implies can fail, and it cannot cause a later
 * conflict. So a round tries many literals for the price of one pass over the graph.
 */
final class BinaryBackbone {
  private static final int MAX_ROUNDS = 100;
  private static final int UNREACHED = 0;
  private static final int NONE = -1;

  private final ClauseStore store;
  private final Assignment assignment;
  private final Propagator propagator;
  private final Watches watches;

  /** The literals reached in this round, and for each the index of the one that implied it. */
  private final IntList reached = new IntList();

  private final IntList parents = new IntList();

  /** By literal: its index among the reached, plus one. */
  private final int[] indices;

  BinaryBackbone(ClauseStore store) {
    this.store = store;
    propagator = store.propagator;
    assignment = store.assignment;
    watches = store.watches;
    indices = new int[2 * assignment.variableCount()];
  }

  /** Starts at the cursor, and returns where the first round ran out, for the next run. */
  int run(int cursor, Allowance allowance) {
    IntList candidates = new IntList();
    for (int literal = 0; literal < indices.length; literal++) {
      candidates.add((cursor + literal) % indices.length);
    }
    int last = cursor;
    for (int round = 0; round < MAX_ROUNDS && !candidates.isEmpty(); round++) {
      int kept = 0;
      for (int i = 0; i < candidates.size() && !allowance.isSpent(); i++) {
        int literal = candidates.get(i);
        last = round == 0 ? literal : last;
        if (assignment.value(literal) == 0 && indices[literal] == UNREACHED && !probe(literal)) {
          candidates.set(kept++, literal);
        }
      }
      candidates.resize(kept);
      forgetFrom(0);
    }
    return last;
  }

  /** Returns false if the literal has to wait for another round. */
  private boolean probe(int literal) {
    store.counters.ticks++;
    if (indices[literal ^ 1] != UNREACHED) {
      return false;
    }
    int start = reached.size();
    reach(literal, NONE);
    for (int next = start; next < reached.size(); next++) {
      int opposed = followImplications(next);
      if (opposed != NONE) {
        int failed = reached.get(commonAncestor(next, opposed));
        forgetFrom(start);
        fix(failed ^ 1);
      }
    }
    return true;
  }

  private void fix(int literal) {
    store.fix(literal);
    store.counters.count(Counter.BACKBONE_LITERALS);
    propagator.propagateUnits();
  }

  /** Returns the index of a reached literal whose negation this one implies, or none. */
  private int followImplications(int index) {
    int falsified = reached.get(index) ^ 1;
    store.counters.ticks += 1 + (watches.count(falsified) >> 2);
    for (int watch = 0; watch < watches.count(falsified); watch++) {
      int other = watches.partner(falsified, watch);
      if (other != Watches.NO_PARTNER
          && indices[other] == UNREACHED
          && assignment.value(other) == 0) {
        if (indices[other ^ 1] != UNREACHED) {
          return indices[other ^ 1] - 1;
        }
        reach(other, index);
      }
    }
    return NONE;
  }

  private int commonAncestor(int first, int second) {
    int left = first;
    int right = second;
    while (left != right) {
      if (left > right) {
        left = parents.get(left);
      } else {
        right = parents.get(right);
      }
    }
    return left;
  }

  private void reach(int literal, int parent) {
    reached.add(literal);
    parents.add(parent);
    indices[literal] = reached.size();
  }

  private void forgetFrom(int index) {
    while (reached.size() > index) {
      indices[reached.pop()] = UNREACHED;
    }
    parents.resize(index);
  }
}
