package org.keelsat.core.simplify;

import org.keelsat.core.store.Arena;
import org.keelsat.core.store.Assignment;
import org.keelsat.core.store.ClauseStore;
import org.keelsat.core.store.Counter;
import org.keelsat.core.store.Propagator;
import org.keelsat.core.store.Reasons;
import org.keelsat.core.util.IntList;
import org.keelsat.core.util.LiteralSet;

/**
 * Assumes a clause's literals false, one by one, and propagates the other clauses. If fewer than
 * all of them lead to a conflict, those few are the better clause (Piette, Hamadi and Saïs 2008;
 * Luo et al. 2017).
 */
final class Vivification {
  private static final int NONE = -1;

  private final ClauseStore store;
  private final Arena arena;
  private final Assignment assignment;
  private final Propagator propagator;
  private final Trace trace;
  private final VivificationOrder order;
  private final LiteralSet own = new LiteralSet();
  private final IntList sorted = new IntList();
  private final IntList shorter = new IntList();

  /** Where assuming the last clause false ended: a conflict, or a literal of its own found true. */
  private int conflict;

  private int implied;

  Vivification(ClauseStore store) {
    this.store = store;
    propagator = store.propagator;
    arena = store.arena;
    assignment = store.assignment;
    own.reserve(assignment.variableCount());
    trace = new Trace(store);
    order = new VivificationOrder(store);
  }

  /** Gives each tier its part of the ticks, with what the tiers before it have left. */
  void run(long ticks) {
    long left = 0;
    for (VivificationOrder.Tier tier : VivificationOrder.Tier.values()) {
      Allowance allowance = new Allowance(store, left + ticks * tier.percent / 100);
      IntList clauses = order.select(tier, allowance);
      for (int i = 0; i < clauses.size() && !allowance.isSpent(); i++) {
        vivify(clauses.get(i));
      }
      assignment.backtrack(0);
      left = Math.max(0, allowance.remaining());
    }
  }

  private void vivify(int clause) {
    store.counters.ticks++;
    arena.setVivified(clause, true);
    if (!order.sortLiterals(clause, sorted)) {
      return;
    }
    int reasonOf = store.impliedBy(clause);
    if (reasonOf >= 0) {
      assignment.backtrack(assignment.level(reasonOf >> 1) - 1);
    }
    assumeFalse(clause);
    int end = implied == NONE ? conflict : store.reasons.of(implied >> 1);
    boolean unresolved = implied == NONE && conflict == Propagator.NO_CONFLICT;
    trace.toDecisions(unresolved ? clause : end);
    collectNeededLiterals();
    if (!unresolved && isSubsumed(clause, end)) {
      assignment.backtrack(assignment.decisionLevel() - 1);
      store.deleteAttached(clause);
      store.counters.count(Counter.SUBSUMED_IN_VIVIFICATION);
    } else if (shorter.size() < sorted.size()) {
      shorten(clause);
    } else if (unresolved) {
      tryWithoutLastLiteral(clause);
    } else {
      deleteIfRedundant(clause);
    }
  }

  /**
   * Tells whether the trace has met a clause that can stand in for this one, which shortening would
   * only copy. That one takes over a lower glue.
   */
  private boolean isSubsumed(int clause, int end) {
    own.clear();
    for (int i = 0; i < sorted.size(); i++) {
      own.add(sorted.get(i));
    }
    if (implied != NONE && !Reasons.isInArena(end) && own.contains(store.reasons.literal(end, 0))) {
      return true;
    }
    int subset = trace.subsetOf(own, end, clause);
    if (subset == Trace.NONE || !arena.isLearned(subset)) {
      return subset != Trace.NONE;
    } else if (arena.isLearned(clause)) {
      arena.lowerGlue(subset, arena.glue(clause));
    }
    return arena.isLearned(clause);
  }

  /** Keeps the decisions of the clause before for as long as they are this clause's too. */
  private void assumeFalse(int clause) {
    conflict = Propagator.NO_CONFLICT;
    implied = NONE;
    int level = 0;
    for (int i = 0; i < sorted.size(); i++) {
      int literal = sorted.get(i);
      if (level < assignment.decisionLevel()) {
        if (assignment.decision(level + 1) == (literal ^ 1)) {
          level++;
          continue;
        } else if (assignment.value(literal) < 0 && assignment.level(literal >> 1) <= level) {
          continue;
        }
        assignment.backtrack(level);
      }
      if (assignment.value(literal) > 0) {
        implied = literal;
        return;
      } else if (assignment.value(literal) == 0) {
        level++;
        assignment.decide(literal ^ 1);
        conflict = propagator.propagateWithout(clause);
        if (conflict != Propagator.NO_CONFLICT) {
          return;
        }
      }
    }
    assignment.backtrack(level);
  }

  /** Lists the literals by descending level, so that the first two can be watched. */
  private void collectNeededLiterals() {
    shorter.clear();
    if (implied != NONE) {
      shorter.add(implied);
    }
    for (int i = sorted.size() - 1; i >= 0; i--) {
      if (assignment.value(sorted.get(i)) < 0 && trace.restsOn(sorted.get(i) >> 1)) {
        shorter.add(sorted.get(i));
      }
    }
  }

  private void shorten(int clause) {
    store.counters.count(Counter.VIVIFIED_CLAUSES);
    if (shorter.size() == 1) {
      assignment.backtrack(0);
      store.fix(shorter.get(0));
      propagator.propagateUnits();
    } else {
      assignment.backtrack(assignment.level(shorter.get(1) >> 1) - 1);
      store.replaceAttached(clause, shorter);
    }
  }

  /** With the others false the clause implies its last literal, so if that fails too it can go. */
  private void tryWithoutLastLiteral(int clause) {
    int last = shorter.get(0);
    assignment.backtrack(assignment.decisionLevel() - 1);
    assignment.decide(last);
    if (propagator.propagateWithout(clause) == Propagator.NO_CONFLICT) {
      assignment.backtrack(assignment.decisionLevel() - 1);
      return;
    }
    shorter.clear();
    for (int i = sorted.size() - 2; i >= 0; i--) {
      shorter.add(sorted.get(i));
    }
    shorten(clause);
  }

  /** The others imply the clause. An irredundant one may not rest on what can be forgotten. */
  private void deleteIfRedundant(int clause) {
    assignment.backtrack(assignment.decisionLevel() - 1);
    boolean redundant = arena.isLearned(clause) ? implied != NONE : !trace.usedLearned();
    if (redundant && store.impliedBy(clause) < 0) {
      store.deleteAttached(clause);
      store.counters.count(Counter.IMPLIED_CLAUSES);
    }
  }
}
