package org.keelsat.core.simplify;

import org.keelsat.core.store.Arena;
import org.keelsat.core.store.Assignment;
import org.keelsat.core.store.ClauseStore;
import org.keelsat.core.store.Counter;
import org.keelsat.core.store.Variables;
import org.keelsat.core.util.IntList;
import org.keelsat.core.util.LongHeap;
import org.keelsat.internal.Tunable;

/**
 * Bounded variable elimination (Eén and Biere 2005): replaces a variable's clauses by their
 * resolvents when that adds at most a bound. If some of the clauses define the variable, only they
 * need resolving against the others, and only they need keeping for models.
 */
final class Elimination {
  private static final int FIRST_BOUND = 1;
  private static final int TICKS_PER_SUCCESS = 1000;
  private static final int LEAST_ROOM = 1 << 21;

  private final ClauseStore store;
  private final Arena arena;
  private final Assignment assignment;
  private final Variables variables;
  private final Occurrences occurrences;
  private final boolean[] marked;
  private final boolean[] queued;
  private final long maxExtent;
  private final boolean minesDefinitions;
  private final int maxBound;
  private final int maxOccurrences;
  private final int maxResolventSize;

  /** Candidates, cheapest first: a cost above the variable. A cost that grew is put back. */
  private final LongHeap queue = new LongHeap();

  private final IntList positive = new IntList();
  private final IntList negative = new IntList();
  private final Definition definition;

  /** Each as its size and its literals. */
  private final IntList resolvents = new IntList();

  private final IntList scratch = new IntList();

  Elimination(ClauseStore store, Occurrences occurrences, Pace pace, boolean minesDefinitions) {
    this.minesDefinitions = minesDefinitions;
    this.store = store;
    this.occurrences = occurrences;
    arena = store.arena;
    assignment = store.assignment;
    variables = store.variables;
    marked = new boolean[2 * assignment.variableCount()];
    queued = new boolean[assignment.variableCount()];
    maxBound = pace.bound(Tunable.ELIMINATION_BOUND);
    maxOccurrences = pace.bound(Tunable.ELIMINATION_OCCURRENCES);
    maxResolventSize = pace.bound(Tunable.RESOLVENT_SIZE);
    long unused = arena.spareRoom();
    maxExtent = arena.extent() + pace.of((double) Math.max(LEAST_ROOM, unused - unused / 16));
    definition = new Definition(store, positive, negative);
  }

  /** Tries every variable that has lost a clause since its last try; tells whether it finished. */
  boolean run(int bound, Allowance allowance) {
    for (int variable = 0; variable < queued.length; variable++) {
      enqueue(variable);
    }
    while (!queue.isEmpty() && !allowance.isSpent() && !isOutOfRoom()) {
      long entry = queue.pop();
      int variable = (int) entry;
      allowance.spend(2);
      if (entry(variable) > entry) {
        queue.add(entry(variable));
      } else {
        queued[variable] = false;
        variables.clearLostClause(variable);
        tryToEliminate(variable, bound, allowance);
      }
    }
    return queue.isEmpty();
  }

  /**
   * Removed clauses keep their room until the round ends. A large arena is compacted and another
   * round started, since growing it takes more than twice its memory.
   */
  boolean isOutOfRoom() {
    return arena.extent() > maxExtent;
  }

  /** Returns the next bound, and makes every variable a candidate again if that is higher. */
  int raise(int bound) {
    if (bound >= maxBound) {
      return bound;
    }
    for (int variable = 0; variable < queued.length; variable++) {
      variables.markLostClause(variable);
    }
    return Math.min(maxBound, Math.max(FIRST_BOUND, 2 * bound));
  }

  /** Must follow the last run: deletes the learned clauses that have an eliminated variable. */
  void dropLearnedClauses() {
    IntList clauses = arena.clauses();
    for (int i = arena.learnedFrom(); i < clauses.size(); i++) {
      int clause = clauses.get(i);
      if (arena.isLearned(clause) && !arena.isGarbage(clause) && hasEliminatedVariable(clause)) {
        store.delete(clause);
      }
    }
  }

  private boolean hasEliminatedVariable(int clause) {
    for (int index = arena.size(clause) - 1; index >= 0; index--) {
      if (variables.external(arena.literal(clause, index) >> 1) == Variables.ELIMINATED) {
        return true;
      }
    }
    return false;
  }

  private void enqueue(int variable) {
    if (!queued[variable]
        && variables.hasLostClause(variable)
        && assignment.isFree(variable)
        && !variables.isFrozen(variable)) {
      queued[variable] = true;
      queue.add(entry(variable));
    }
  }

  private long entry(int variable) {
    long positives = occurrences.count(2 * variable);
    long negatives = occurrences.count(2 * variable + 1);
    long cost = Math.min(Integer.MAX_VALUE, positives * negatives + positives + negatives);
    return cost << 32 | variable;
  }

  private void tryToEliminate(int variable, int bound, Allowance allowance) {
    int literal = 2 * variable;
    int positives = occurrences.count(literal);
    int negatives = occurrences.count(literal ^ 1);
    boolean pure = positives == 0 || negatives == 0;
    // Clauses learned over an added helper are worth more than the few that its removal saves.
    if (!assignment.isFree(variable)
        || variables.isFrozen(variable)
        || (!pure && (variables.isAdded(variable) || positives + negatives > maxOccurrences))) {
      return;
    }
    occurrences.collect(literal, positive);
    occurrences.collect(literal ^ 1, negative);
    if (!pure && (hasLongClause(positive) || hasLongClause(negative))) {
      return;
    }
    boolean defined = definition.find(literal);
    int limit = positives + negatives + bound;
    boolean bounded = resolveAll(literal, defined, /* amongDefining= */ false, limit);
    if (!bounded && !defined && minesDefinitions && definition.findByCore(literal)) {
      defined = true;
      bounded = resolveAll(literal, defined, /* amongDefining= */ true, limit);
      store.counters.count(Counter.MINED_DEFINITIONS, bounded ? 1 : 0);
    }
    if (bounded) {
      addResolvents();
      store.eliminated.open();
      remove(literal, positive, defined ? definition.positiveCount() : positives);
      remove(literal ^ 1, negative, defined ? definition.negativeCount() : negatives);
      store.eliminate(variable);
      allowance.earn(TICKS_PER_SUCCESS);
      store.counters.count(Counter.ELIMINATED_VARIABLES);
      store.counters.count(Counter.ELIMINATED_GATES, defined ? 1 : 0);
      occurrences.propagateUnits();
    }
  }

  private boolean hasLongClause(IntList clauses) {
    for (int i = 0; i < clauses.size(); i++) {
      if (arena.size(clauses.get(i)) > maxResolventSize) {
        return true;
      }
    }
    return false;
  }

  /** Collects the resolvents, or returns false if they are too many or too long. */
  private boolean resolveAll(int pivot, boolean defined, boolean amongDefining, int limit) {
    resolvents.clear();
    int room = limit;
    for (int i = 0; i < positive.size() && room >= 0; i++) {
      boolean defining = i < definition.positiveCount();
      int from = defining && !amongDefining ? definition.negativeCount() : 0;
      int to = defined && !defining ? definition.negativeCount() : negative.size();
      int clause = positive.get(i);
      mark(clause, true);
      for (int j = from; j < to && room >= 0; j++) {
        int size = resolve(clause, negative.get(j), pivot);
        room = size > maxResolventSize ? -1 : room - Integer.signum(size);
      }
      mark(clause, false);
    }
    return room >= 0;
  }

  /** Appends the resolvent of the marked clause and another; returns its size, 0 if a tautology. */
  private int resolve(int clause, int other, int pivot) {
    int otherSize = arena.size(other);
    store.counters.ticks += 1 + (otherSize >> 3);
    for (int index = 0; index < otherSize; index++) {
      int literal = arena.literal(other, index);
      if (marked[literal ^ 1] && literal != (pivot ^ 1)) {
        return 0;
      }
    }
    int start = resolvents.size();
    resolvents.add(0);
    for (int index = 0; index < otherSize; index++) {
      int literal = arena.literal(other, index);
      if (!marked[literal] && literal != (pivot ^ 1)) {
        resolvents.add(literal);
      }
    }
    for (int index = 0; index < arena.size(clause); index++) {
      if (arena.literal(clause, index) != pivot) {
        resolvents.add(arena.literal(clause, index));
      }
    }
    resolvents.set(start, resolvents.size() - start - 1);
    return resolvents.get(start);
  }

  private void mark(int clause, boolean mark) {
    for (int index = arena.size(clause) - 1; index >= 0; index--) {
      marked[arena.literal(clause, index)] = mark;
    }
  }

  private void addResolvents() {
    for (int at = 0; at < resolvents.size(); at += resolvents.get(at) + 1) {
      scratch.clear();
      scratch.addAll(resolvents.array(), at + 1, resolvents.get(at));
      if (scratch.size() == 1) {
        store.fix(scratch.get(0));
      } else {
        occurrences.add(store.derive(scratch));
      }
    }
  }

  /** Removes one polarity's clauses, saving the first ones on the elimination stack. */
  private void remove(int pivot, IntList clauses, int saved) {
    for (int i = 0; i < clauses.size(); i++) {
      int clause = clauses.get(i);
      if (i < saved) {
        store.eliminated.addClause(pivot, arena.copy(clause, scratch), variables);
        occurrences.withdraw(clause);
      } else {
        occurrences.delete(clause);
      }
      for (int index = arena.size(clause) - 1; index >= 0; index--) {
        enqueue(arena.literal(clause, index) >> 1);
      }
    }
  }
}
