package org.keelsat.core.simplify;

import org.keelsat.core.store.Arena;
import org.keelsat.core.store.Assignment;
import org.keelsat.core.store.Formula;
import org.keelsat.core.util.IntList;

/** Follows reasons back from a clause, for the techniques that decide and propagate. */
final class Trace {
  private final Formula formula;
  private final Assignment assignment;
  private final Arena arena;
  private final boolean[] seen;
  private final IntList variables = new IntList();
  private boolean usedLearned;

  Trace(Formula formula) {
    this.formula = formula;
    assignment = formula.assignment;
    arena = formula.arena;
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
      visit(assignment.reason(literal >> 1));
    }
  }

  /** Finds everything that the assigned literals of a clause or reason rest on. */
  void toDecisions(int reason) {
    clear();
    visit(reason);
    for (int next = 0; next < variables.size(); next++) {
      visit(assignment.reason(variables.get(next)));
    }
  }

  /** Tells whether the last trace reached a variable, and that is a decision. */
  boolean restsOn(int variable) {
    return seen[variable] && assignment.reason(variable) == Assignment.NO_REASON;
  }

  boolean usedLearned() {
    return usedLearned;
  }

  private void visit(int reason) {
    if (reason < Assignment.NO_REASON) {
      see(Assignment.binaryReason(reason) >> 1);
    } else if (reason > Assignment.NO_REASON) {
      formula.counters.ticks++;
      usedLearned |= arena.isLearned(reason);
      int[] words = arena.words();
      for (int at = reason + words[reason + Arena.SIZE] - 1; at >= reason; at--) {
        see(words[at] >> 1);
      }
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
