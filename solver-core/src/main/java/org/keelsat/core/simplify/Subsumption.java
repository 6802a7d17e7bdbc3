package org.keelsat.core.simplify;

import org.keelsat.core.store.Arena;
import org.keelsat.core.store.Counter;
import org.keelsat.core.store.Formula;
import org.keelsat.core.store.Variables;
import org.keelsat.core.util.IntList;
import org.keelsat.core.util.ListPool;

/**
 * Deletes each irredundant clause that contains another, and shortens one that does but for the
 * sign of one literal (Eén and Biere 2005).
 */
final class Subsumption {
  private static final int MAX_SIZE = 100;
  private static final int MAX_SUPERSET_SIZE = 1000;
  private static final int MAX_OCCURRENCES = 1000;
  private static final int NO_MATCH = -2;
  private static final int CONTAINS = -1;

  private final Formula formula;
  private final Arena arena;
  private final Variables variables;
  private final Occurrences occurrences;
  private final boolean[] marked;
  private final IntList queue = new IntList();

  /** Pairs of a clause and its match, applied once the list that they are in has been read. */
  private final IntList matches = new IntList();

  Subsumption(Formula formula, Occurrences occurrences) {
    this.formula = formula;
    this.occurrences = occurrences;
    arena = formula.arena;
    variables = formula.variables;
    marked = new boolean[2 * formula.assignment.variableCount()];
  }

  void run(Allowance allowance) {
    queue.clear();
    IntList clauses = arena.clauses();
    for (int i = 0; i < clauses.size(); i++) {
      if (isCandidate(clauses.get(i))) {
        queue.add(clauses.get(i));
      }
      allowance.spend(i & 1);
      if (allowance.mustStop()) {
        return;
      }
    }
    for (int variable = 0; variable < formula.assignment.variableCount(); variable++) {
      variables.clearGainedClause(variable);
    }
    for (int next = 0; next < queue.size() && !allowance.isSpent(); next++) {
      if (!arena.isGarbage(queue.get(next))) {
        findSupersets(queue.get(next), allowance);
        applyMatches();
      }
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
    ListPool lists = occurrences.lists();
    int signature = arena.signature(clause);
    int size = arena.size(clause);
    for (int at = lists.start(literal); at < lists.end(literal); at++) {
      int other = lists.at(at);
      if ((signature & ~arena.signature(other)) == 0
          && other != clause
          && arena.size(other) >= size
          && arena.size(other) <= MAX_SUPERSET_SIZE
          && !arena.isGarbage(other)) {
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
    int found = 0;
    int opposite = CONTAINS;
    formula.counters.ticks += arena.size(other) >> 3;
    for (int index = arena.size(other) - 1; index >= 0; index--) {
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
        formula.counters.count(Counter.SUBSUMED_CLAUSES);
      } else {
        occurrences.strengthen(other, match);
        formula.counters.count(Counter.STRENGTHENED_CLAUSES);
        if (arena.size(other) <= MAX_SIZE) {
          queue.add(other);
        }
      }
    }
    occurrences.propagateUnits();
  }
}
