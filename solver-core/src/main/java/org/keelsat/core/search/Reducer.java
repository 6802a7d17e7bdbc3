package org.keelsat.core.search;

import org.keelsat.core.store.Arena;
import org.keelsat.core.store.ClauseStore;
import org.keelsat.core.store.Counter;
import org.keelsat.core.store.Counters;
import org.keelsat.core.store.Sweeper;
import org.keelsat.core.util.IntList;
import org.keelsat.spi.DeletionPolicy;

/** Forgets the learned clauses that the deletion policy picks, and compacts the rest. */
final class Reducer {
  private static final long TICKS_PER_CLAUSE = 5;

  private final ClauseStore store;
  private final Arena arena;
  private final Counters counters;
  private final Sweeper sweeper;
  private final DeletionPolicy policy;
  private final IntList learned = new IntList();
  private final ClauseList shown;
  private long lastConflicts;
  private long countedReductions;
  private boolean answered;

  Reducer(ClauseStore store, DeletionPolicy policy) {
    this.store = store;
    sweeper = new Sweeper(store);
    this.policy = policy;
    arena = store.arena;
    counters = store.counters;
    shown = new ClauseList(store, policy, learned, true);
  }

  boolean isDue() {
    return policy.shouldReduce(counters.conflicts - lastConflicts, countedReductions);
  }

  /**
   * Policies keep more clauses with each reduction, which a life of easy calls does not repay. So
   * there the count falls, and the odd hard call leaves no lasting trace.
   */
  void onAnswer() {
    answered = true;
  }

  void reduce() {
    for (int i = arena.learnedFrom(); i < arena.clauses().size(); i++) {
      int clause = arena.clauses().get(i);
      if (arena.isLearned(clause) && !arena.isGarbage(clause)) {
        learned.add(clause);
      }
    }
    shown.doomed().clear();
    policy.reduce(shown);
    for (int i = 0; i < shown.doomed().size(); i++) {
      forget(shown.doomed().get(i));
    }
    for (int i = 0; i < learned.size(); i++) {
      arena.age(learned.get(i));
    }
    // Sweeping reads each clause and moves its watches, and any policy looks at each.
    counters.ticks += TICKS_PER_CLAUSE * learned.size();
    counters.strategyTicks += TICKS_PER_CLAUSE * learned.size();
    // A policy that kept the list must not reach clauses that have moved.
    learned.clear();
    sweeper.sweep();
    counters.count(Counter.REDUCTIONS);
    lastConflicts = counters.conflicts;
    countedReductions = Math.max(0, countedReductions + (answered ? -1 : 1));
    answered = false;
  }

  private void forget(int clause) {
    if (!arena.isGarbage(clause) && store.impliedBy(clause) < 0) {
      store.delete(clause);
      counters.count(Counter.DELETED_CLAUSES);
    }
  }
}
