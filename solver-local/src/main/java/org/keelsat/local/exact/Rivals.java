package org.keelsat.local.exact;

import java.util.ArrayList;
import java.util.List;
import org.keelsat.local.problem.FlatInstance;
import org.keelsat.local.problem.InvertedIndex;
import org.keelsat.local.problem.MaxSatBudget;
import org.keelsat.local.problem.MaxSatJob;

/**
 * Finds terms of which the hard binary clauses allow at most one, as RC2 does (Ignatiev, Morgado
 * and Marques-Silva, 2019). All but one of them are paid for at once, where cores would need a
 * pigeonhole argument.
 */
final class Rivals {
  private static final int SMALLEST_GROUP = 3;
  private static final int TICKS_PER_LITERAL = 50;

  private final FlatInstance problem;
  private final MaxSatBudget budget;
  private final CostFunction objective;
  private final Oracle oracle;
  private final InvertedIndex occurrences;

  /** By variable: the last scan that found its term to be a rival. */
  private final long[] seenAt;

  private long scans;

  Rivals(MaxSatJob job, CostFunction objective, Oracle oracle) {
    this.objective = objective;
    this.oracle = oracle;
    problem = job.problem();
    budget = job.budget();
    occurrences = problem.occurrences();
    seenAt = new long[problem.variableCount + 1];
  }

  /** Rewrites an objective that is still as it was made. */
  void merge() {
    long end = budget.ticks() + (long) TICKS_PER_LITERAL * problem.literalCount();
    List<Term> roots = new ArrayList<>(objective.terms);
    for (Term root : roots) {
      while (root.clause < 0 && root.weight > 0 && budget.ticks() < end) {
        List<Term> group = groupAround(root);
        if (group.size() < SMALLEST_GROUP) {
          break;
        }
        pay(group);
      }
    }
  }

  private List<Term> groupAround(Term root) {
    List<Term> group = new ArrayList<>();
    group.add(root);
    List<Term> candidates = rivalsOf(root);
    candidates.sort(Term.HEAVIEST_FIRST);
    while (!candidates.isEmpty()) {
      group.add(candidates.get(0));
      rivalsOf(candidates.get(0));
      List<Term> common = new ArrayList<>();
      for (Term candidate : candidates) {
        if (seenAt[Math.abs(candidate.literal)] == scans) {
          common.add(candidate);
        }
      }
      candidates = common;
    }
    return group;
  }

  private List<Term> rivalsOf(Term term) {
    scans++;
    List<Term> rivals = new ArrayList<>();
    int denied = Oracle.ofProblem(-term.literal);
    for (int i = occurrences.starts[denied]; i < occurrences.starts[denied + 1]; i++) {
      int clause = occurrences.rows[i];
      if (clause < problem.hardCount && problem.size(clause) == 2) {
        int start = problem.starts[clause];
        int other = problem.literals[start] ^ problem.literals[start + 1] ^ denied;
        Term rival = objective.find(-Oracle.dimacs(other));
        if (rival != null && rival.weight > 0 && seenAt[Math.abs(rival.literal)] != scans) {
          seenAt[Math.abs(rival.literal)] = scans;
          rivals.add(rival);
        }
      }
    }
    int visited = occurrences.starts[denied + 1] - occurrences.starts[denied];
    budget.charge(visited + 1L, 0);
    budget.poll(visited);
    return rivals;
  }

  /** Peels off the least weight: one new term says that some member of the group holds. */
  private void pay(List<Term> group) {
    group.sort(Term.HEAVIEST_FIRST);
    for (int size = group.size(); size > 1; size--) {
      long least = group.get(size - 1).weight;
      if (least > 0) {
        int[] some = new int[size + 1];
        for (int i = 0; i < size; i++) {
          some[i] = group.get(i).literal;
          group.get(i).weight -= least;
        }
        some[size] = -objective.add(oracle.newVariable(), least).literal;
        oracle.add(some);
        objective.constant += least * (size - 1);
      }
    }
    budget.count("at-most-one groups", 1);
  }
}
