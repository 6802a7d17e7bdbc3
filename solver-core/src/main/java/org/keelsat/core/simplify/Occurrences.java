package org.keelsat.core.simplify;

import org.keelsat.core.store.Arena;
import org.keelsat.core.store.Assignment;
import org.keelsat.core.store.Attacher;
import org.keelsat.core.store.Formula;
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

  private final Formula formula;
  private final Arena arena;
  private final Assignment assignment;
  private final Attacher attacher;
  private final ListPool lists;
  private final int[] counts;
  private final IntList shortened = new IntList();
  private final IntList affected = new IntList();
  private final int clauseCount;
  private int announced;
  private int listed;
  private int propagated;

  Occurrences(Formula formula, Attacher attacher) {
    this.formula = formula;
    this.attacher = attacher;
    arena = formula.arena;
    assignment = formula.assignment;
    counts = new int[2 * assignment.variableCount()];
    lists = formula.watches.lend();
    clauseCount = arena.clauses().size();
    propagated = assignment.size();
  }

  /** Lists every clause. Returns false if the call must stop first; the next one goes on. */
  boolean build() {
    while (announced < clauseCount) {
      if (formula.budget.isSpent()) {
        return false;
      }
      announceUpTo(Math.min(clauseCount, announced + Capacity.STRIDE));
    }
    while (listed < clauseCount) {
      if (formula.budget.isSpent()) {
        return false;
      } else if (listed == 0) {
        lists.layOut(counts.length, 1);
      }
      listUpTo(Math.min(clauseCount, listed + Capacity.STRIDE));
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
    formula.counters.ticks += 1 + lists.size(literal);
    lists.truncate(literal, kept);
  }

  void add(int clause) {
    int[] words = arena.words();
    for (int at = clause + words[clause + Arena.SIZE] - 1; at >= clause; at--) {
      int literal = words[at];
      lists.add(literal, clause);
      counts[literal]++;
    }
    sign(clause);
    formula.counters.ticks += arena.size(clause);
  }

  void delete(int clause) {
    uncount(clause);
    formula.delete(clause);
  }

  /** Removes a clause that the elimination stack keeps. */
  void withdraw(int clause) {
    uncount(clause);
    formula.withdraw(clause);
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
    formula.counters.ticks += shortened.size() >> 2;
    formula.replace(clause, shortened);
    sign(clause);
  }

  void propagateUnits() {
    while (propagated < assignment.size() && !formula.isContradictory()) {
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

  private void announceUpTo(int end) {
    for (; announced != end; announced++) {
      announce(arena.clauses().get(announced));
    }
  }

  private void listUpTo(int end) {
    for (; listed != end; listed++) {
      int clause = arena.clauses().get(listed);
      if (arena.isIrredundant(clause)) {
        add(clause);
      }
    }
  }

  private void announce(int clause) {
    formula.counters.ticks++;
    if (arena.isIrredundant(clause)) {
      attacher.clean(clause);
    }
    if (arena.isIrredundant(clause)) {
      int[] words = arena.words();
      for (int at = clause + words[clause + Arena.SIZE] - 1; at >= clause; at--) {
        lists.expect(words[at], 1);
      }
    }
  }

  /** A signature has one of 32 bits for each variable, which refutes most subset tests. */
  private void sign(int clause) {
    int signature = 0;
    int[] words = arena.words();
    for (int at = clause + words[clause + Arena.SIZE] - 1; at >= clause; at--) {
      signature |= 1 << (((words[at] >> 1) * 0x9e3779b1) >>> 27);
    }
    arena.words()[clause + Arena.SIGNATURE] = signature;
  }

  private void uncount(int clause) {
    int[] words = arena.words();
    for (int at = clause + words[clause + Arena.SIZE] - 1; at >= clause; at--) {
      counts[words[at]]--;
    }
  }

  private void unlist(int literal, int clause) {
    int[] items = lists.items();
    int last = lists.end(literal) - 1;
    formula.counters.ticks += 1 + (lists.size(literal) >> 4);
    for (int at = last; at >= lists.start(literal); at--) {
      if (items[at] == clause) {
        items[at] = items[last];
        lists.truncate(literal, last);
        return;
      }
    }
  }
}
