package org.keelsat.core.hints;

import org.keelsat.core.store.ClauseStore;
import org.keelsat.core.store.Counter;
import org.keelsat.core.store.Variables;
import org.keelsat.core.util.IntList;

/**
 * The partial resolution graph (Kalechstain's thesis, Definition 3): the hints, and each clause
 * derived from one, with those of its antecedents that are in the graph too.
 *
 * <p>A node is an index of the words, and follows its parents. It is: its state, its hint's entry,
 * its size, its number of parents, its internal literals, its parents.
 */
final class HintGraph {
  static final int NONE = -1;

  private static final int WITHDRAWN = 0;
  private static final int ENTRY = 1;
  private static final int SIZE = 2;
  private static final int PARENTS = 3;
  private static final int HEADER = 4;

  private final ClauseStore store;
  private final HintList list;
  private final IntList words = new IntList();
  private final IntList nodes = new IntList();
  private final IntList derived = new IntList();
  private final IntList scratch = new IntList();

  HintGraph(ClauseStore store, HintList list) {
    this.store = store;
    this.list = list;
  }

  /** Starts again from all hints alone, in the present internal numbering. */
  void rebuild() {
    clear();
    list.compact();
    for (int entry = 0; entry < list.end(); entry = list.next(entry)) {
      addHint(entry);
    }
    store.counters.ticks += list.end() >> 2;
  }

  /** Does the same with some of the user's. */
  void rebuild(IntList entries) {
    clear();
    for (int i = 0; i < entries.size(); i++) {
      if (list.isGiven(entries.get(i))) {
        addHint(entries.get(i));
      }
    }
    store.counters.ticks += entries.size();
  }

  private void clear() {
    store.proof.releaseDeletions();
    words.clear();
    nodes.clear();
    derived.clear();
  }

  /** Adds an entry of the list. Returns its node, or {@link #NONE} if it cannot matter. */
  int addHint(int entry) {
    scratch.clear();
    for (int i = 0; i < list.size(entry); i++) {
      int external = list.literal(entry, i);
      int variable = store.variables.internal(external >> 1);
      if (variable >= 0) {
        scratch.add(2 * variable + (external & 1));
      } else if (variable == Variables.ELIMINATED || store.variables.isFixedTrue(external)) {
        list.withdraw(entry);
        return NONE;
      }
    }
    if (!sortDistinct(scratch) || scratch.isEmpty()) {
      list.withdraw(entry);
      return NONE;
    }
    return append(entry, scratch, 0);
  }

  /** Adds a clause that follows by unit propagation from the formula and these parents. */
  int derive(IntList literals, IntList parents) {
    store.proof.holdDeletions();
    int node = append(NONE, literals, parents.size());
    words.addAll(parents.array(), 0, parents.size());
    derived.add(node);
    return node;
  }

  /** Withdraws the hints among these nodes, and all that depends on them. */
  void withdraw(IntList cone) {
    for (int i = 0; i < cone.size(); i++) {
      int entry = words.get(cone.get(i) + ENTRY);
      if (entry != NONE) {
        list.withdraw(entry);
        words.set(cone.get(i) + WITHDRAWN, 1);
        store.counters.count(Counter.REFUTED_HINTS);
      }
    }
    store.counters.ticks += derived.size();
    int kept = 0;
    for (int i = 0; i < derived.size(); i++) {
      if (hasWithdrawnParent(derived.get(i))) {
        words.set(derived.get(i) + WITHDRAWN, 1);
      } else {
        derived.set(kept++, derived.get(i));
      }
    }
    derived.resize(kept);
  }

  /** Returns all nodes, withdrawn ones too. */
  IntList nodes() {
    return nodes;
  }

  boolean isWithdrawn(int node) {
    return words.get(node + WITHDRAWN) != 0;
  }

  int size(int node) {
    return words.get(node + SIZE);
  }

  int literal(int node, int index) {
    return words.get(node + HEADER + index);
  }

  void swap(int node, int index, int other) {
    int literal = literal(node, index);
    words.set(node + HEADER + index, literal(node, other));
    words.set(node + HEADER + other, literal);
  }

  int parentCount(int node) {
    return words.get(node + PARENTS);
  }

  int parent(int node, int index) {
    return words.get(node + HEADER + size(node) + index);
  }

  private boolean hasWithdrawnParent(int node) {
    for (int i = 0; i < parentCount(node); i++) {
      if (isWithdrawn(parent(node, i))) {
        return true;
      }
    }
    return false;
  }

  private int append(int entry, IntList literals, int parentCount) {
    int node = words.size();
    words.add(0);
    words.add(entry);
    words.add(literals.size());
    words.add(parentCount);
    words.addAll(literals.array(), 0, literals.size());
    nodes.add(node);
    return node;
  }

  /** Sorts a clause and drops repeated literals. Returns false for a tautology. */
  static boolean sortDistinct(IntList clause) {
    clause.sortDistinct();
    for (int i = 1; i < clause.size(); i++) {
      if (clause.get(i - 1) == (clause.get(i) ^ 1)) {
        return false;
      }
    }
    return true;
  }
}
