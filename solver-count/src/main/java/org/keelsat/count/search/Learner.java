package org.keelsat.count.search;

import static org.keelsat.spi.Literals.not;
import static org.keelsat.spi.Literals.variable;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import org.keelsat.count.problem.Budget;
import org.keelsat.count.problem.Problem;

/**
 * Learns a clause from each conflict, and keeps few: the search soon leaves the place where a
 * clause was of use.
 */
final class Learner {
  private static final int FIRST_CAPACITY = 1_000;

  private final Propagation state;
  private final Activity activity;
  private final Budget budget;
  private final boolean[] seen;
  private final IntArrayList lower = new IntArrayList();

  private final IntArrayList forgettable = new IntArrayList();

  /** By clause: the last conflict in which it took part. */
  private long[] lastUses = {};

  private int capacity = FIRST_CAPACITY;
  private long conflicts;

  Learner(Propagation state, Activity activity, int variables, Budget budget) {
    this.state = state;
    this.activity = activity;
    this.budget = budget;
    seen = new boolean[variables];
  }

  /**
   * Adds the clause at the conflict's first unique implication point, and returns its id. Its first
   * literal is its only one of the present level, and its second is of the highest other level.
   */
  int learn() {
    budget.countConflict();
    conflicts++;
    int[] clause = minimized(not(resolve()));
    activity.decay();
    if (forgettable.size() >= capacity) {
      forget();
    }
    int id = state.attach(clause);
    if (clause.length > 2) {
      forgettable.add(id);
      noteUse(id);
    }
    return id;
  }

  /** Collects the literals of lower levels, and returns the implication point. */
  private int resolve() {
    lower.clear();
    int unresolved = 0;
    int index = state.assigned();
    int pivot = Problem.TRUE;
    int reason = state.conflict();
    do {
      int[] clause = state.clause(reason);
      budget.spend(clause.length);
      noteUse(reason);
      for (int literal : clause) {
        if (literal != pivot && !seen[variable(literal)] && state.levelOf(literal) > 0) {
          seen[variable(literal)] = true;
          activity.bump(variable(literal));
          if (state.levelOf(literal) == state.level()) {
            unresolved++;
          } else {
            lower.add(literal);
          }
        }
      }
      do {
        pivot = state.trail(--index);
      } while (!seen[variable(pivot)]);
      seen[variable(pivot)] = false;
      reason = state.reasonOf(pivot);
    } while (--unresolved > 0);
    return pivot;
  }

  private int[] minimized(int asserted) {
    // The constant gives a unit a second literal, so it is watched like any clause.
    int[] clause = new int[lower.size() + 2];
    clause[0] = asserted;
    clause[1] = Problem.FALSE;
    int size = 1;
    for (int i = 0; i < lower.size(); i++) {
      int literal = lower.getInt(i);
      if (!followsFromOthers(literal)) {
        clause[size] = literal;
        if (state.levelOf(literal) > state.levelOf(clause[1])) {
          clause[size] = clause[1];
          clause[1] = literal;
        }
        size++;
      }
    }
    for (int i = 0; i < lower.size(); i++) {
      seen[variable(lower.getInt(i))] = false;
    }
    return Arrays.copyOf(clause, Math.max(2, size));
  }

  private boolean followsFromOthers(int literal) {
    int reason = state.reasonOf(literal);
    if (reason == Propagation.NO_CLAUSE) {
      return false;
    }
    for (int other : state.clause(reason)) {
      if (!seen[variable(other)] && state.levelOf(other) > 0) {
        return false;
      }
    }
    return true;
  }

  private void forget() {
    forgettable.unstableSort((a, b) -> Long.compare(lastUses[b], lastUses[a]));
    IntArrayList dropped = new IntArrayList();
    int kept = forgettable.size() / 2;
    for (int i = kept; i < forgettable.size(); i++) {
      int id = forgettable.getInt(i);
      if (state.isReason(id)) {
        forgettable.set(kept++, id);
      } else {
        dropped.add(id);
      }
    }
    budget.spend(forgettable.size());
    forgettable.size(kept);
    state.detach(dropped);
    capacity = Math.max(capacity, kept + kept / 2);
  }

  private void noteUse(int id) {
    lastUses = LongArrays.grow(lastUses, id + 1);
    lastUses[id] = conflicts;
  }
}
