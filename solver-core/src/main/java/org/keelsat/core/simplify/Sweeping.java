package org.keelsat.core.simplify;

import org.keelsat.Status;
import org.keelsat.core.store.Arena;
import org.keelsat.core.store.ClauseStore;
import org.keelsat.core.store.Counter;
import org.keelsat.core.util.IntList;

/**
 * Clausal equivalence sweeping (Biere, Fazekas, Fleury and Froleyks 2024): gives the clauses around
 * a variable to a small solver, whose models rule equivalences out and whose refutations prove the
 * rest. A unit is an equivalence with a constant. Substitution later removes the merged variables.
 */
final class Sweeping {
  /** The limits of a neighbourhood in the first pass. Each of the next five passes doubles them. */
  private static final int FIRST_VARIABLES = 256;

  private static final int FIRST_CLAUSES = 1024;
  private static final int MOST_DOUBLINGS = 5;
  private static final int FIRST_DEPTH = 2;
  private static final int LONGEST_CLAUSE = 100;
  private static final int TICKS_PER_SUCCESS = 10_000;
  private static final int NO_VARIABLE = -1;

  /** The small solver's first variable, which is always true. */
  private static final int TRUE = 0;

  private final ClauseStore store;
  private final Arena arena;
  private final Occurrences occurrences;
  private final Excerpt excerpt;
  private final SmallSolver solver;
  private final Suspects suspects;
  private final int maxVariables;
  private final int maxClauses;
  private final int maxDepth;

  /** The variables to sweep, the next one last. */
  private final IntList pending = new IntList();

  /** Pairs of a literal and the one that takes its place, until a neighbourhood is done. */
  private final IntList merges = new IntList();

  private final IntList clauses = new IntList();
  private final IntList literals = new IntList();
  private int swept;
  private int successes;

  /** Takes the number of passes over all variables so far. */
  Sweeping(ClauseStore store, Occurrences occurrences, int passes) {
    this.store = store;
    this.occurrences = occurrences;
    arena = store.arena;
    excerpt = new Excerpt(store);
    solver = excerpt.solver;
    suspects = new Suspects(solver);
    maxVariables = FIRST_VARIABLES << Math.min(passes, MOST_DOUBLINGS);
    maxClauses = FIRST_CLAUSES << Math.min(passes, MOST_DOUBLINGS);
    maxDepth = FIRST_DEPTH + Math.min(passes, 1);
  }

  /** Goes on with the pass, and tells whether it has come to its end. */
  boolean run(Allowance allowance) {
    listUnswept();
    while (!pending.isEmpty() && !allowance.isSpent()) {
      int variable = pending.pop();
      store.variables.setSwept(variable, true);
      if (isWorthSweeping(variable)) {
        sweep(variable, allowance);
      }
    }
    for (int v = 0; pending.isEmpty() && v < store.assignment.variableCount(); v++) {
      store.variables.setSwept(v, false);
    }
    return pending.isEmpty();
  }

  boolean hasPaid() {
    return 1000L * successes > swept;
  }

  /** A counting sort, so that the variables with the fewest clauses come first. */
  private void listUnswept() {
    int[] starts = new int[FIRST_CLAUSES + 2];
    for (int variable = 0; variable < store.assignment.variableCount(); variable++) {
      starts[rank(variable) + 1] += store.variables.isSwept(variable) ? 0 : 1;
    }
    for (int rank = 1; rank < starts.length; rank++) {
      starts[rank] += starts[rank - 1];
    }
    pending.resize(starts[starts.length - 1]);
    for (int variable = store.assignment.variableCount() - 1; variable >= 0; variable--) {
      if (!store.variables.isSwept(variable)) {
        pending.set(starts[rank(variable)]++, variable);
      }
    }
    store.counters.ticks += store.assignment.variableCount() / 4;
  }

  private int rank(int variable) {
    int count = occurrences.count(2 * variable) + occurrences.count(2 * variable + 1);
    return Math.max(0, FIRST_CLAUSES - count);
  }

  private boolean isWorthSweeping(int variable) {
    int positives = occurrences.count(2 * variable);
    int negatives = occurrences.count(2 * variable + 1);
    return store.assignment.isFree(variable)
        && Math.min(positives, negatives) > 0
        && Math.max(positives, negatives) <= maxClauses;
  }

  private void sweep(int variable, Allowance allowance) {
    swept++;
    copyNeighbourhood(variable);
    literals.clear();
    Status status = solver.solve(literals, allowance);
    if (status == Status.UNSATISFIABLE) {
      excerpt.proveLemmas();
      store.contradict();
    } else if (status == Status.SATISFIABLE) {
      suspects.startFromModel(excerpt.variableCount());
      examineSuspects(allowance);
    }
    excerpt.clear();
    occurrences.propagateUnits();
    while (!merges.isEmpty()) {
      substitute(merges.pop(), merges.pop());
    }
  }

  /** A breadth-first search, whose queue is the excerpt's variables in the order of arrival. */
  private void copyNeighbourhood(int centre) {
    literals.clear();
    literals.add(excerpt.newPrivateVariable());
    solver.add(literals);
    int next = excerpt.local(2 * centre);
    int copied = 0;
    for (int depth = 0; depth < maxDepth; depth++) {
      for (int end = 2 * excerpt.variableCount(); next < end; next++) {
        occurrences.collect(excerpt.original(next), clauses);
        for (int i = 0; i < clauses.size(); i++) {
          if (copied >= maxClauses || excerpt.variableCount() >= maxVariables) {
            return;
          }
          copied += copyIfNew(clauses.get(i), next) ? 1 : 0;
        }
      }
    }
  }

  /** A clause is there already if it has a literal that was expanded before this one. */
  private boolean copyIfNew(int clause, int expanding) {
    if (arena.size(clause) > LONGEST_CLAUSE) {
      return false;
    }
    IntList translated = excerpt.translate(clause, NO_VARIABLE);
    for (int i = 0; i < translated.size(); i++) {
      if (translated.get(i) < expanding) {
        return false;
      }
    }
    solver.add(translated);
    return true;
  }

  private void examineSuspects(Allowance allowance) {
    while (!suspects.isEmpty() && !allowance.isSpent()) {
      int head = suspects.head();
      int other = suspects.last();
      Status status = solver.solve(pair(head, other ^ 1), allowance);
      if (status == Status.UNSATISFIABLE) {
        status = solver.solve(pair(head ^ 1, other), allowance);
      }
      if (status == Status.SATISFIABLE) {
        suspects.splitByModel();
      } else if (status == Status.UNSATISFIABLE) {
        suspects.dropLast();
        if (head == TRUE || isInUse(excerpt.original(other))) {
          successes++;
          allowance.earn(TICKS_PER_SUCCESS);
        }
        equate(head, other);
      }
    }
  }

  /** A frozen variable that was merged keeps two clauses, and finding that again is no success. */
  private boolean isInUse(int literal) {
    return occurrences.count(literal) + occurrences.count(literal ^ 1) > 2;
  }

  private void equate(int head, int other) {
    excerpt.proveLemmas();
    solver.add(pair(head, other ^ 1));
    solver.add(pair(head ^ 1, other));
    int replaced = excerpt.original(other);
    if (head == TRUE) {
      store.fix(replaced);
      store.counters.count(Counter.SWEPT_UNITS);
      return;
    }
    int kept = excerpt.original(head);
    // These stay out of the lists, so that no later neighbourhood has the replaced variable.
    store.derive(pair(kept, replaced ^ 1));
    store.derive(pair(kept ^ 1, replaced));
    store.counters.count(Counter.SWEPT_EQUIVALENCES);
    merges.add(kept);
    merges.add(replaced);
  }

  private IntList pair(int first, int second) {
    literals.clear();
    literals.add(first);
    literals.add(second);
    return literals;
  }

  /** The gates above a merge are the likeliest to merge next, so the kept variable comes again. */
  private void substitute(int replaced, int kept) {
    if (store.assignment.value(replaced) == 0 && store.assignment.value(kept) == 0) {
      occurrences.substitute(replaced, kept);
      pending.add(kept >> 1);
    }
  }
}
