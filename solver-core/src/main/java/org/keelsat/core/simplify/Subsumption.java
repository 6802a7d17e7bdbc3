package org.keelsat.core.simplify;

import org.keelsat.core.store.Arena;
import org.keelsat.core.store.ClauseStore;
import org.keelsat.core.store.Counter;
import org.keelsat.core.store.Variables;
import org.keelsat.core.util.IntList;

/**
 * Deletes each irredundant clause that contains another, and shortens one that does but for the
 * sign of one literal (Eén and Biere 2005).
 */
final class Subsumption {
  private static final int MAX_SIZE = 100;
  private static final int MAX_SUPERSET_SIZE = 1000;
  private static final int MAX_OCCURRENCES = 1000;
  private static final int TICKS_PER_SUCCESS = 200;
  private static final int NO_MATCH = -2;
  private static final int CONTAINS = -1;

  private final ClauseStore store;
  private final Arena arena;
  private final Variables variables;
  private final Occurrences occurrences;
  private final boolean[] marked;
  private final IntList queue = new IntList();

  /** Pairs of a clause and its match, applied once the list that they are in has been read. */
  private final IntList matches = new IntList();

  Subsumption(ClauseStore store, Occurrences occurrences) {
    this.store = store;
    this.occurrences = occurrences;
    arena = store.arena;
    variables = store.variables;
    marked = new boolean[2 * store.assignment.variableCount()];
  }

  void run(Allowance allowance) {
    queue.clear();
    IntList postponed = new IntList();
    IntList clauses = arena.clauses();
    for (int i = 0; i < clauses.size(); i++) {
      int clause = clauses.get(i);
      if (arena.isIrredundant(clause) && arena.isPostponed(clause)) {
        postponed.add(clause);
      } else if (isCandidate(clause)) {
        queue.add(clause);
      }
      // Neighbours share a cache line, so two clauses cost one tick.
      allowance.spend(i & 1);
      if (allowance.mustStop()) {
        return;
      }
    }
    for (int variable = 0; variable < store.assignment.variableCount(); variable++) {
      variables.clearGainedClause(variable);
    }
    // From the end, where the binary clauses and the resolvents are: they subsume the most. Those
    // that an earlier run left take turns with them.
    while (!(queue.isEmpty() && postponed.isEmpty()) && !allowance.isSpent()) {
      subsumeByLast(queue, allowance);
      subsumeByLast(postponed, allowance);
    }
    while (!queue.isEmpty()) {
      arena.setPostponed(queue.pop(), true);
    }
  }

  private void subsumeByLast(IntList clauses, Allowance allowance) {
    if (clauses.isEmpty()) {
      return;
    }
    int clause = clauses.pop();
    arena.setPostponed(clause, false);
    if (!arena.isGarbage(clause)) {
      findSupersets(clause, allowance);
      allowance.earn(TICKS_PER_SUCCESS * (matches.size() / 2));
      applyMatches();
    }
  }

  /** If either clause of a pair is new, every variable of the smaller one is in a new clause. */
  private boolean isCandidate(int clause) {
    if (!arena.isIrredundant(clause) || arena.size(clause) > MAX_SIZE) {
      return false;
    }
    for (int index = arena.size(clause) - 1; index >= 0; index--) {
      if (!variables.hasGainedClause(arena.literal(clause, index) >> 1)) {
        return false;
      }
    }
    return true;
  }

  private void findSupersets(int clause, Allowance allowance) {
    int rarest = arena.literal(clause, 0);
    for (int index = arena.size(clause) - 1; index >= 0; index--) {
      int literal = arena.literal(clause, index);
      marked[literal] = true;
      rarest = frequency(literal) < frequency(rarest) ? literal : rarest;
    }
    int frequency = frequency(rarest);
    allowance.spend(frequency <= MAX_OCCURRENCES ? 2 + frequency : 1);
    for (int sign = 0; sign < 2 && frequency <= MAX_OCCURRENCES; sign++) {
      scan(rarest ^ sign, clause);
    }
    for (int index = arena.size(clause) - 1; index >= 0; index--) {
      marked[arena.literal(clause, index)] = false;
    }
  }

  private int frequency(int literal) {
    return occurrences.count(literal) + occurrences.count(literal ^ 1);
  }

  private void scan(int literal, int clause) {
    int[] others = occurrences.lists().items();
    int signature = arena.signature(clause);
    int size = arena.size(clause);
    int end = occurrences.lists().end(literal);
    for (int at = occurrences.lists().start(literal); at != end; at++) {
      int other = others[at];
      if ((signature & ~arena.signature(other)) == 0 && other != clause) {
        int match = match(other, size);
        if (match != NO_MATCH) {
          matches.add(other);
          matches.add(match);
        }
      }
    }
  }

  /** Compares a clause with the marked one: {@link #CONTAINS}, the literal to drop, or no match. */
  private int match(int other, int size) {
    int otherSize = arena.size(other);
    if (otherSize < size || otherSize > MAX_SUPERSET_SIZE || arena.isGarbage(other)) {
      return NO_MATCH;
    }
    int found = 0;
    int opposite = CONTAINS;
    store.counters.ticks += otherSize >> 3;
    for (int index = 0; index < otherSize; index++) {
      int literal = arena.literal(other, index);
      if (marked[literal]) {
        found++;
      } else if (marked[literal ^ 1] && opposite == CONTAINS) {
        opposite = literal;
        found++;
      }
    }
    return found == size ? opposite : NO_MATCH;
  }

  private void applyMatches() {
    while (!matches.isEmpty()) {
      int match = matches.pop();
      int other = matches.pop();
      if (match == CONTAINS) {
        occurrences.delete(other);
        store.counters.count(Counter.SUBSUMED_CLAUSES);
      } else {
        occurrences.strengthen(other, match);
        store.counters.count(Counter.STRENGTHENED_CLAUSES);
        if (arena.size(other) <= MAX_SIZE) {
          queue.add(other);
        }
      }
    }
    occurrences.propagateUnits();
  }
}
