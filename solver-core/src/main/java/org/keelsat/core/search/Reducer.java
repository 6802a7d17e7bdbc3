package org.keelsat.core.search;

import org.keelsat.core.store.Arena;
import org.keelsat.core.store.Attacher;
import org.keelsat.core.store.Counter;
import org.keelsat.core.store.Counters;
import org.keelsat.core.store.Formula;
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
    listLearned();
    shown.doomed().clear();
    policy.reduce(shown);
    for (int i = 0; i < shown.doomed().size(); i++) {
      int clause = shown.doomed().get(i);
      if (!arena.isGarbage(clause) && formula.impliedBy(clause) < 0) {
        formula.delete(clause);
        counters.count(Counter.DELETED_CLAUSES);
      }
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

  private void listLearned() {
    IntList clauses = arena.clauses();
    for (int i = arena.learnedFrom(); i < clauses.size(); i++) {
      int clause = clauses.get(i);
      if (arena.isLearned(clause) && !arena.isGarbage(clause)) {
        learned.add(clause);
      }
    }
  }
}
