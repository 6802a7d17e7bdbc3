package org.keelsat.count.compile;

import static org.keelsat.spi.Literals.not;
import static org.keelsat.spi.Literals.variable;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.keelsat.count.problem.Budget;
import org.keelsat.count.problem.Index;
import org.keelsat.count.problem.Problem;
import org.keelsat.count.search.Propagation;
import org.keelsat.spi.Literals;

/**
 * The clauses of a component that still matter under the present assignment. Satisfied ones do not.
 * Nor do those of a hidden variable whose resolvents are all tautologies, as with a pure literal or
 * a gate that nothing reads any more. Some value of it satisfies them whatever the others are, so
 * the rest keeps its models, and propagation may go on using them. This is the dynamic blocked
 * clause elimination of Lagniez, Marquis and Biere (2024), for whole variables.
 */
final class Residue {
  private final Propagation state;
  private final Budget budget;
  private final boolean[] counted;
  private final int[][] clauses;

  /** By hidden literal: its clauses. */
  private final int[][] occurrences;

  /**
   * By clause: the last selection in which it mattered. Clause {@code clauses.length} never has.
   */
  private final long[] selectedIn;

  /** By literal: its clause in the last pair that had a resolvent. The pair often still has one. */
  private final int[] witnesses;

  private final boolean[] marked;
  private final IntArrayList partners = new IntArrayList();
  private final int[] candidates;
  private long selection;

  Residue(int[][] clauses, Problem problem, Propagation state, Budget budget) {
    this.clauses = clauses;
    this.state = state;
    this.budget = budget;
    counted = problem.counted();
    Index index = new Index(2 * problem.constrained());
    for (int id = 0; id < clauses.length; id++) {
      for (int literal : clauses[id]) {
        if (!counted[variable(literal)]) {
          index.add(literal, id);
        }
      }
      budget.spend(clauses[id].length);
    }
    occurrences = index.build();
    selectedIn = new long[clauses.length + 1];
    marked = new boolean[occurrences.length];
    witnesses = new int[occurrences.length];
    Arrays.fill(witnesses, clauses.length);
    candidates = new int[problem.constrained()];
  }

  /** Tells whether a clause is in the last selection. */
  boolean matters(int id) {
    return selectedIn[id] == selection;
  }

  /** Selects among a component's clauses, which are a range of the ids. */
  void select(int[] variables, int[] ids, int from, int to) {
    selection++;
    for (int at = from; at < to; at++) {
      selectedIn[ids[at]] = isSatisfied(clauses[ids[at]]) ? 0 : selection;
    }
    budget.spend(to - from);
    int count = 0;
    for (int variable : variables) {
      if (!counted[variable] && state.isOpen(variable)) {
        candidates[count++] = variable;
      }
    }
    // One drop leads to others.
    for (int before = count + 1; count < before; ) {
      before = count;
      count = dropAmong(count);
    }
  }

  private boolean isSatisfied(int[] clause) {
    for (int literal : clause) {
      if (state.isTrue(literal)) {
        return true;
      }
    }
    return false;
  }

  /** Drops what it can of so many candidates, and returns how many are left. */
  private int dropAmong(int count) {
    int kept = 0;
    for (int i = 0; i < count; i++) {
      int literal = Literals.of(candidates[i], true);
      if ((matters(witnesses[literal]) && matters(witnesses[not(literal)]))
          || hasResolvent(literal)) {
        candidates[kept++] = candidates[i];
      } else {
        deselect(occurrences[literal]);
        deselect(occurrences[not(literal)]);
      }
    }
    budget.spend(count);
    return kept;
  }

  private void deselect(int[] ids) {
    for (int id : ids) {
      selectedIn[id] = 0;
    }
  }

  private boolean hasResolvent(int pivot) {
    budget.spend((occurrences[pivot].length + occurrences[not(pivot)].length) / 2);
    partners.clear();
    for (int id : occurrences[not(pivot)]) {
      if (matters(id)) {
        partners.add(id);
      }
    }
    for (int i = 0; i < occurrences[pivot].length && !partners.isEmpty(); i++) {
      int id = occurrences[pivot][i];
      if (matters(id) && findsPartner(id, pivot)) {
        return true;
      }
    }
    return false;
  }

  private boolean findsPartner(int id, int pivot) {
    for (int literal : clauses[id]) {
      marked[not(literal)] = literal != pivot;
    }
    int at = 0;
    while (at < partners.size() && hasMarked(clauses[partners.getInt(at)])) {
      at++;
    }
    for (int literal : clauses[id]) {
      marked[not(literal)] = false;
    }
    budget.spend(at);
    if (at == partners.size()) {
      return false;
    }
    witnesses[pivot] = id;
    witnesses[not(pivot)] = partners.getInt(at);
    return true;
  }

  private boolean hasMarked(int[] clause) {
    for (int literal : clause) {
      if (marked[literal]) {
        return true;
      }
    }
    return false;
  }
}
