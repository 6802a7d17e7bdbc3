package org.keelsat.core.simplify;

import java.util.Arrays;
import org.keelsat.core.store.Arena;
import org.keelsat.core.store.Assignment;
import org.keelsat.core.store.Attacher;
import org.keelsat.core.store.ClauseStore;
import org.keelsat.core.util.Capacity;
import org.keelsat.core.util.IntList;
import org.keelsat.core.util.ListPool;

/**
 * For each literal, the detached irredundant clauses that have it. Lists may still hold garbage;
 * counts do not. After {@link #propagateUnits} only very long ones have assigned variables.
 */
final class Occurrences {
  /** Rewriting a longer clause for every unit would be quadratic; attaching cleans it once. */
  private static final int MAX_REWRITTEN_SIZE = 1000;

  private final ClauseStore store;
  private final Arena arena;
  private final Assignment assignment;
  private final Attacher attacher;
  private final ListPool lists;
  private int[] counts;
  private final IntList shortened = new IntList();
  private final IntList affected = new IntList();
  private final int clauseCount;
  private int announced;
  private int listed;
  private int propagated;

  Occurrences(ClauseStore store) {
    this.store = store;
    attacher = store.attacher;
    arena = store.arena;
    assignment = store.assignment;
    counts = new int[2 * assignment.variableCount()];
    lists = store.attacher.lendLists();
    clauseCount = arena.clauses().size();
    propagated = assignment.size();
  }

  /** Lists every clause. Returns false if the call must stop first; the next one goes on. */
  boolean build() {
    for (; announced < clauseCount; announced++) {
      if (store.budget.isSpent()) {
        return false;
      }
      announce(arena.clauses().get(announced));
    }
    for (; listed < clauseCount; listed++) {
      if (store.budget.isSpent()) {
        return false;
      } else if (listed == 0) {
        lists.layOut(counts.length, 1);
      }
      if (arena.isIrredundant(arena.clauses().get(listed))) {
        add(arena.clauses().get(listed));
      }
    }
    propagateUnits();
    return true;
  }

  ListPool lists() {
    return lists;
  }

  int count(int literal) {
    return counts[literal];
  }

  /** Drops the garbage from a literal's list, and copies the rest. */
  void collect(int literal, IntList clauses) {
    clauses.clear();
    int[] items = lists.items();
    int kept = lists.start(literal);
    for (int at = kept; at < lists.end(literal); at++) {
      if (!arena.isGarbage(items[at])) {
        clauses.add(items[at]);
        items[kept++] = items[at];
      }
    }
    store.counters.ticks += 1 + lists.size(literal);
    lists.truncate(literal, kept);
  }

  void add(int clause) {
    for (int index = arena.size(clause) - 1; index >= 0; index--) {
      int literal = arena.literal(clause, index);
      lists.add(literal, clause);
      counts[literal]++;
    }
    sign(clause);
    store.counters.ticks += arena.size(clause);
  }

  void delete(int clause) {
    uncount(clause);
    store.delete(clause);
  }

  /** Removes a clause that the elimination stack keeps. */
  void withdraw(int clause) {
    uncount(clause);
    store.withdraw(clause);
  }

  /** Removes one literal from a clause; the rest must follow by unit propagation. */
  void strengthen(int clause, int literal) {
    shortened.clear();
    for (int index = 0; index < arena.size(clause); index++) {
      if (arena.literal(clause, index) != literal) {
        shortened.add(arena.literal(clause, index));
      }
    }
    if (shortened.size() == 1) {
      uncount(clause);
    } else {
      counts[literal]--;
      unlist(literal, clause);
    }
    store.counters.ticks += shortened.size() >> 2;
    store.replace(clause, shortened);
    sign(clause);
  }

  /** Rewrites the listed clauses of a variable with an equivalent literal. Both are free. */
  void substitute(int replaced, int kept) {
    for (int sign = 0; sign < 2; sign++) {
      collect(replaced ^ sign, affected);
      for (int i = 0; i < affected.size(); i++) {
        rewrite(affected.get(i), replaced ^ sign, kept ^ sign);
      }
    }
    propagateUnits();
  }

  private void rewrite(int clause, int replaced, int kept) {
    if (arena.contains(clause, kept)) {
      strengthen(clause, replaced);
      return;
    } else if (!arena.contains(clause, kept ^ 1)) {
      arena.copy(clause, shortened);
      for (int i = 0; i < shortened.size(); i++) {
        shortened.set(i, shortened.get(i) == replaced ? kept : shortened.get(i));
      }
      add(store.derive(shortened));
    }
    delete(clause);
  }

  /** Makes room for the variables that have been added. */
  void grow() {
    if (counts.length < 2 * assignment.variableCount()) {
      counts = Arrays.copyOf(counts, Capacity.atLeast(2L * assignment.variableCount()));
    }
  }

  void propagateUnits() {
    while (propagated < assignment.size() && !store.isContradictory()) {
      int literal = assignment.trail()[propagated++];
      collect(literal, affected);
      for (int i = 0; i < affected.size(); i++) {
        delete(affected.get(i));
      }
      collect(literal ^ 1, affected);
      lists.truncate(literal ^ 1, lists.start(literal ^ 1));
      for (int i = 0; i < affected.size(); i++) {
        if (arena.size(affected.get(i)) <= MAX_REWRITTEN_SIZE) {
          strengthen(affected.get(i), literal ^ 1);
        }
      }
    }
  }

  private void announce(int clause) {
    store.counters.ticks++;
    if (arena.isIrredundant(clause)) {
      attacher.clean(clause);
    }
    if (arena.isIrredundant(clause)) {
      for (int index = arena.size(clause) - 1; index >= 0; index--) {
        lists.expect(arena.literal(clause, index), 1);
      }
    }
  }

  /** A signature has one of 32 bits for each variable, which refutes most subset tests. */
  private void sign(int clause) {
    int signature = 0;
    for (int index = arena.size(clause) - 1; index >= 0; index--) {
      signature |= 1 << (((arena.literal(clause, index) >> 1) * 0x9e3779b1) >>> 27);
    }
    arena.setSignature(clause, signature);
  }

  private void uncount(int clause) {
    for (int index = arena.size(clause) - 1; index >= 0; index--) {
      counts[arena.literal(clause, index)]--;
    }
  }

  private void unlist(int literal, int clause) {
    int[] items = lists.items();
    int last = lists.end(literal) - 1;
    store.counters.ticks += 1 + (lists.size(literal) >> 4);
    for (int at = last; at >= lists.start(literal); at--) {
      if (items[at] == clause) {
        items[at] = items[last];
        lists.truncate(literal, last);
        return;
      }
    }
  }
}
