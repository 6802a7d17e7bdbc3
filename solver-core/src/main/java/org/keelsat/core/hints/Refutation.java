package org.keelsat.core.hints;

import org.keelsat.core.store.ClauseStore;
import org.keelsat.core.store.Counter;
import org.keelsat.core.util.IntList;
import org.keelsat.core.util.LongHeap;

/**
 * Draws the lessons of a refutation of hints (Kalechstain's thesis, Algorithms 1 and 2).
 *
 * <p>A refutation ends in a clause E that the assumptions make false, empty if it needed none. A
 * <em>dominator</em> is a node on every path from the hints to E. The formula and it alone give E,
 * so for each of its literals d the formula gives the <em>fact</em> "not d, or E".
 */
final class Refutation {
  private final ClauseStore store;
  private final HintGraph graph;
  private final HintLevels levels;

  /** The nodes that E rests on, ascending. */
  private final IntList cone = new IntList();

  private final IntList facts = new IntList();
  private final IntList lemmas = new IntList();
  private final IntList clause = new IntList();

  Refutation(ClauseStore store, HintGraph graph, HintLevels levels) {
    this.store = store;
    this.graph = graph;
    this.levels = levels;
  }

  /** Withdraws the hints behind E and its parents, and proves the facts of the dominators. */
  void learn(IntList end, IntList parents) {
    if (parents.isEmpty()) {
      // A theory has implied late what the assumptions alone imply, so E is itself a fact.
      clause.clear();
      clause.addAll(end.array(), 0, end.size());
      prove();
      addFact();
      return;
    }
    collectCone(parents);
    // In this order a node dominates if no edge leaps over it, and a hint has an edge from before.
    int reach = Integer.MAX_VALUE;
    for (int i = 0; i < parents.size(); i++) {
      reach = Math.min(reach, parents.get(i));
    }
    int replayEnd = cone.size();
    for (int index = cone.size() - 1; index >= 0 && reach != HintGraph.NONE; index--) {
      int node = cone.get(index);
      if (reach == node) {
        negate(index, replayEnd, end);
        replayEnd = index + 1;
      }
      reach = Math.min(reach, firstParent(node));
    }
    graph.withdraw(cone);
  }

  /** Returns the facts since the last {@link #forget}, each as its size and internal literals. */
  IntList facts() {
    return facts;
  }

  /** Takes the facts, and the steps that led to them, out of the proof. */
  void forget() {
    for (int at = 0; at < lemmas.size(); at += lemmas.get(at) + 1) {
      store.proof.delete(lemmas.array(), at + 1, lemmas.get(at));
    }
    lemmas.clear();
    facts.clear();
  }

  private void collectCone(IntList parents) {
    LongHeap latestFirst = new LongHeap();
    for (int i = 0; i < parents.size(); i++) {
      latestFirst.add(-parents.get(i));
    }
    cone.clear();
    while (!latestFirst.isEmpty()) {
      int node = (int) -latestFirst.pop();
      store.counters.ticks++;
      if (cone.isEmpty() || cone.get(cone.size() - 1) != node) {
        cone.add(node);
        for (int i = 0; i < graph.parentCount(node); i++) {
          latestFirst.add(-graph.parent(node, i));
        }
      }
    }
    cone.sortDistinct();
  }

  private int firstParent(int node) {
    int first = graph.parentCount(node) == 0 ? HintGraph.NONE : node;
    for (int i = 0; i < graph.parentCount(node); i++) {
      first = Math.min(first, graph.parent(node, i));
    }
    return first;
  }

  /**
   * A fact does not follow by unit propagation, so the proof replays the nodes below the dominator
   * with "not d" added to each. It can stop at the next dominator, whose facts it has already.
   */
  private void negate(int index, int replayEnd, IntList end) {
    int dominator = cone.get(index);
    for (int i = 0; i < graph.size(dominator); i++) {
      int negated = graph.literal(dominator, i) ^ 1;
      for (int below = index + 1; below < replayEnd && store.proof.isOn(); below++) {
        clause.clear();
        for (int at = 0; at < graph.size(cone.get(below)); at++) {
          clause.add(graph.literal(cone.get(below), at));
        }
        proveWith(negated);
      }
      clause.clear();
      clause.addAll(end.array(), 0, end.size());
      if (proveWith(negated) && !holdsUnderAssumptions(negated)) {
        addFact();
      }
    }
    store.counters.count(Counter.HINT_DOMINATORS);
  }

  private boolean holdsUnderAssumptions(int literal) {
    return store.assignment.value(literal) > 0
        && store.assignment.level(literal >> 1) <= levels.base();
  }

  /** Logs the clause with one more literal, and tells whether that is no tautology. */
  private boolean proveWith(int literal) {
    clause.add(literal);
    if (!HintGraph.sortDistinct(clause)) {
      return false;
    }
    prove();
    return true;
  }

  private void prove() {
    store.proof.add(clause);
    if (clause.size() > 1 && store.proof.isOn()) {
      lemmas.add(clause.size());
      lemmas.addAll(clause.array(), 0, clause.size());
    }
  }

  private void addFact() {
    facts.add(clause.size());
    facts.addAll(clause.array(), 0, clause.size());
  }
}
