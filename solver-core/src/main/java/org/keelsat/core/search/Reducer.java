package org.keelsat.core.search;

import org.keelsat.core.store.Arena;
import org.keelsat.core.store.Attacher;
import org.keelsat.core.store.Counter;
import org.keelsat.core.store.Counters;
import org.keelsat.core.store.Formula;
import org.keelsat.core.util.Capacity;
import org.keelsat.core.util.IntList;
import org.keelsat.spi.DeletionPolicy;

/** Forgets the learned clauses that the deletion policy picks, and compacts the rest. */
final class Reducer {
  private final Formula formula;
  private final Arena arena;
  private final Counters counters;
  private final Attacher attacher;
  private final DeletionPolicy policy;
  private final IntList learned = new IntList();
  private final ClauseList shown;
  private long lastConflicts;
  private long countedReductions;
  private boolean answered;

  Reducer(Formula formula, Attacher attacher, DeletionPolicy policy) {
    this.formula = formula;
    this.attacher = attacher;
    this.policy = policy;
    arena = formula.arena;
    counters = formula.counters;
    shown = new ClauseList(formula, policy, learned, true);
  }

  boolean isDue() {
    return policy.shouldReduce(counters.conflicts - lastConflicts, countedReductions);
  }

  /** Policies keep more clauses with each reduction, which a life of easy calls does not repay. */
  void onAnswer() {
    answered = true;
  }

  void reduce() {
    int count = arena.clauses().size();
    for (int i = arena.learnedFrom(); i < count; i += Capacity.STRIDE) {
      listLearned(i, Math.min(count, i + Capacity.STRIDE));
    }
    shown.doomed().clear();
    policy.reduce(shown);
    for (int i = 0; i < shown.doomed().size(); i++) {
      forget(shown.doomed().get(i));
    }
    for (int i = 0; i < learned.size(); i++) {
      arena.age(learned.get(i));
    }
    // A policy that kept the list must not reach clauses that have moved.
    learned.clear();
    attacher.collectLearned();
    counters.count(Counter.REDUCTIONS);
    lastConflicts = counters.conflicts;
    if (!answered) {
      countedReductions++;
    }
    answered = false;
  }

  private void forget(int clause) {
    if (!arena.isGarbage(clause) && formula.impliedBy(clause) < 0) {
      formula.delete(clause);
      counters.count(Counter.DELETED_CLAUSES);
    }
  }

  private void listLearned(int from, int to) {
    for (int i = from; i != to; i++) {
      int clause = arena.clauses().get(i);
      if (arena.isLearned(clause) && !arena.isGarbage(clause)) {
        learned.add(clause);
      }
    }
  }
}
