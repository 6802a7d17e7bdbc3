package org.keelsat.core.hints;

import org.keelsat.core.store.Assignment;
import org.keelsat.core.store.ClauseStore;
import org.keelsat.core.util.IntList;
import org.keelsat.core.util.LongHeap;

/**
 * Analyses a conflict that rests on hints. It resolves through hinted values as through any others,
 * until one literal of the last group is left. A conflict within the root refutes hints: there it
 * goes on until only literals of the assumptions' levels are left.
 */
final class HintAnalyzer {

  /** What an analysis has found. */
  enum Finding {
    /** A clause that implies its first literal; its second is the latest of the others. */
    ASSERTING,
    /** A clause that the assumptions make false. */
    REFUTATION,
    /** That the conflict rests on a node that has been withdrawn since it gave its value. */
    OUTDATED
  }

  private final ClauseStore store;
  private final Assignment assignment;
  private final HintGraph graph;
  private final HintLevels levels;
  private final IntList clause = new IntList();
  private final IntList parents = new IntList();
  private final IntList met = new IntList();

  /** The resolvent's literals above the base, as negated group and trail position: latest first. */
  private final LongHeap open = new LongHeap();

  private boolean[] seen = {};

  HintAnalyzer(ClauseStore store, HintGraph graph, HintLevels levels) {
    this.store = store;
    this.graph = graph;
    this.levels = levels;
    assignment = store.assignment;
  }

  /** Returns the clause that the last analysis derived. */
  IntList clause() {
    return clause;
  }

  /** Returns the nodes that the last analysis used. */
  IntList parents() {
    return parents;
  }

  /** Analyses a false node. */
  Finding analyzeNode(int node) {
    start();
    return finish(resolveNode(node));
  }

  /** Analyses a conflict of the ordinary search, with no literal above the root. */
  Finding analyzeClause(int conflict) {
    start();
    resolveClause(conflict);
    return finish(true);
  }

  private void start() {
    if (seen.length < assignment.variableCount()) {
      seen = new boolean[assignment.values().length / 2];
    }
    clause.clear();
    parents.clear();
    open.clear();
  }

  private Finding finish(boolean current) {
    Finding finding = current ? resolve() : Finding.OUTDATED;
    store.counters.ticks += 2L * met.size();
    while (!met.isEmpty()) {
      seen[met.pop()] = false;
    }
    return finding;
  }

  private Finding resolve() {
    while (!open.isEmpty()) {
      long key = open.pop();
      int pivot = literalOf(key);
      if (groupOf(key) != HintLevels.ROOT_GROUP
          && (open.isEmpty() || groupOf(open.peek()) != groupOf(key))) {
        assertFirst(pivot ^ 1);
        return Finding.ASSERTING;
      }
      if (store.reasons.exists(pivot >> 1)) {
        resolveClause(store.reasons.of(pivot >> 1));
      } else if (!resolveNode(levels.reason(pivot >> 1))) {
        return Finding.OUTDATED;
      }
    }
    return Finding.REFUTATION;
  }

  private void assertFirst(int implied) {
    while (!open.isEmpty()) {
      clause.add(literalOf(open.pop()) ^ 1);
    }
    clause.add(implied);
    clause.swap(0, clause.size() - 1);
    for (int i = 2; i < clause.size(); i++) {
      if (assignment.level(clause.get(i) >> 1) > assignment.level(clause.get(1) >> 1)) {
        clause.swap(1, i);
      }
    }
  }

  private boolean resolveNode(int node) {
    parents.add(node);
    for (int i = 0; i < graph.size(node); i++) {
      meet(graph.literal(node, i));
    }
    return !graph.isWithdrawn(node);
  }

  private void resolveClause(int reason) {
    for (int i = 0; i < store.reasons.size(reason); i++) {
      meet(store.reasons.literal(reason, i));
    }
  }

  private void meet(int literal) {
    int variable = literal >> 1;
    int level = assignment.level(variable);
    if (!seen[variable] && level > 0) {
      seen[variable] = true;
      met.add(variable);
      if (level <= levels.base()) {
        clause.add(literal);
      } else {
        open.add(-((long) levels.group(level) << 32 | assignment.position(variable)));
      }
    }
  }

  private int literalOf(long key) {
    return assignment.trail()[(int) -key];
  }

  private static int groupOf(long key) {
    return (int) (-key >> 32);
  }
}
