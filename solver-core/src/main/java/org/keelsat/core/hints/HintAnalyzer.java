package org.keelsat.core.hints;

import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import org.keelsat.core.store.Assignment;
import org.keelsat.core.store.Formula;
import org.keelsat.core.util.IntList;

/**
 * Analyses a conflict that rests on hints. It resolves through hinted values as through any others,
 * until one literal of the last group is left. A conflict within the root refutes hints: there it
 * goes on until only literals of the assumptions' levels are left.
 */
public final class HintAnalyzer {

  /** What an analysis has found. */
  public enum Finding {
    /** A clause that implies its first literal; its second is the latest of the others. */
    ASSERTING,
    /** A clause that the assumptions make false. */
    REFUTATION,
    /** That the conflict rests on a node that has been withdrawn since it gave its value. */
    OUTDATED
  }

  private final Formula formula;
  private final Assignment assignment;
  private final HintGraph graph;
  private final HintLevels levels;
  private final IntList clause = new IntList();
  private final IntList parents = new IntList();
  private final IntList met = new IntList();

  /** The resolvent's literals above the base, as negated group and trail position: latest first. */
  private final LongHeapPriorityQueue open = new LongHeapPriorityQueue();

  private boolean[] seen = {};

  public HintAnalyzer(Formula formula, HintGraph graph, HintLevels levels) {
    this.formula = formula;
    this.graph = graph;
    this.levels = levels;
    assignment = formula.assignment;
  }

  /** Returns the clause that the last analysis derived. */
  public IntList clause() {
    return clause;
  }

  /** Returns the nodes that the last analysis used. */
  public IntList parents() {
    return parents;
  }

  /** Analyses a false node. */
  public Finding analyzeNode(int node) {
    start();
    return finish(resolveNode(node));
  }

  /** Analyses a false clause of the arena, with no literal above the root. */
  public Finding analyzeClause(int conflict) {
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
    formula.counters.ticks += 2L * met.size();
    while (!met.isEmpty()) {
      seen[met.pop()] = false;
    }
    return finding;
  }

  private Finding resolve() {
    while (!open.isEmpty()) {
      long key = open.dequeueLong();
      int pivot = literalOf(key);
      if (groupOf(key) != HintLevels.ROOT_GROUP
          && (open.isEmpty() || groupOf(open.firstLong()) != groupOf(key))) {
        assertFirst(pivot ^ 1);
        return Finding.ASSERTING;
      }
      int reason = assignment.reason(pivot >> 1);
      if (reason > Assignment.NO_REASON) {
        resolveClause(reason);
      } else if (reason < Assignment.NO_REASON) {
        meet(Assignment.binaryReason(reason));
      } else if (!resolveNode(levels.reason(pivot >> 1))) {
        return Finding.OUTDATED;
      }
    }
    return Finding.REFUTATION;
  }

  private void assertFirst(int implied) {
    while (!open.isEmpty()) {
      clause.add(literalOf(open.dequeueLong()) ^ 1);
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
    for (int i = 0; i < formula.arena.size(reason); i++) {
      meet(formula.arena.literal(reason, i));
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
        open.enqueue(-((long) levels.group(level) << 32 | assignment.position(variable)));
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
