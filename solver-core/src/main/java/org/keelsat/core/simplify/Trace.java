package org.keelsat.core.simplify;

import org.keelsat.core.store.Assignment;
import org.keelsat.core.store.ClauseStore;
import org.keelsat.core.store.Reasons;
import org.keelsat.core.util.IntList;
import org.keelsat.core.util.LiteralSet;

/** Follows reasons back from a clause, for the techniques that decide and propagate. */
final class Trace {
  static final int NONE = -1;

  private final ClauseStore store;
  private final Assignment assignment;
  private final Reasons reasons;
  private final boolean[] seen;
  private final IntList variables = new IntList();
  private boolean usedLearned;

  Trace(ClauseStore store) {
    this.store = store;
    assignment = store.assignment;
    reasons = store.reasons;
    seen = new boolean[assignment.variableCount()];
  }

  /** For a conflict at level 1, returns the last literal that alone propagates to it. */
  int firstImplicationPoint(int conflict) {
    clear();
    visit(conflict);
    int position = assignment.size();
    for (int resolved = 1; ; resolved++) {
      int literal;
      do {
        literal = assignment.trail()[--position];
      } while (!seen[literal >> 1]);
      if (resolved == variables.size()) {
        return literal;
      }
      visit(reasons.of(literal >> 1));
    }
  }

  /** Finds everything that the assigned literals of a clause or reason rest on. */
  void toDecisions(int reason) {
    clear();
    visit(reason);
    for (int next = 0; next < variables.size(); next++) {
      if (reasons.exists(variables.get(next))) {
        visit(reasons.of(variables.get(next)));
      }
    }
  }

  /** Returns a long clause on the last trace that has only these literals, or none. */
  int subsetOf(LiteralSet literals, int end, int except) {
    for (int next = -1; next < variables.size(); next++) {
      if (next < 0 || reasons.exists(variables.get(next))) {
        int reason = next < 0 ? end : reasons.of(variables.get(next));
        if (Reasons.isInArena(reason) && reason != except && hasOnly(reason, literals)) {
          return reason;
        }
      }
    }
    return NONE;
  }

  private boolean hasOnly(int clause, LiteralSet literals) {
    for (int index = reasons.size(clause) - 1; index >= 0; index--) {
      if (!literals.contains(reasons.literal(clause, index))) {
        return false;
      }
    }
    return true;
  }

  /** Tells whether the last trace reached a variable, and that is a decision. */
  boolean restsOn(int variable) {
    return seen[variable] && !reasons.exists(variable);
  }

  boolean usedLearned() {
    return usedLearned;
  }

  private void visit(int reason) {
    if (Reasons.isInArena(reason)) {
      store.counters.ticks++;
      usedLearned |= store.arena.isLearned(reason);
    }
    for (int index = reasons.size(reason) - 1; index >= 0; index--) {
      see(reasons.literal(reason, index) >> 1);
    }
  }

  private void see(int variable) {
    if (!seen[variable] && assignment.level(variable) > 0) {
      seen[variable] = true;
      variables.add(variable);
    }
  }

  private void clear() {
    while (!variables.isEmpty()) {
      seen[variables.pop()] = false;
    }
    usedLearned = false;
  }
}
