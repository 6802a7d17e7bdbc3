package org.keelsat.local.walk;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.List;
import org.keelsat.internal.kernel.Inequality;
import org.keelsat.local.problem.FlatInstance;
import org.keelsat.local.problem.MaxSatBudget;

/**
 * A problem as rows in flat arrays, each of which asks its true literals to reach a degree: the
 * hard clauses, the sums, and last the soft clauses, which must be units, with the degree 0.
 */
final class Rows {
  final int count;
  final long[] degrees;

  /** Row {@code r} spans the terms from {@code starts[r]} up to {@code starts[r + 1]}. */
  final int[] starts;

  final int[] literals;
  final long[] weights;

  /** The same by literal: the rows that have it, and its weights there. */
  final int[] firstUses;

  final int[] usedIn;
  final long[] usedWeights;

  /** The sums are in the problem's user's numbers, and their guards and owners are ignored. */
  Rows(FlatInstance problem, List<Inequality> sums, MaxSatBudget budget) {
    count = problem.hardCount + sums.size() + 1;
    degrees = new long[count];
    starts = new int[count + 1];
    IntArrayList allLiterals = new IntArrayList();
    LongArrayList allWeights = new LongArrayList();
    int row = 0;
    for (; row < problem.hardCount; row++) {
      for (int i = problem.starts[row]; i < problem.starts[row + 1]; i++) {
        allLiterals.add(problem.literals[i]);
        allWeights.add(1);
      }
      degrees[row] = 1;
      starts[row + 1] = allLiterals.size();
      budget.poll(problem.size(row));
    }
    for (Inequality sum : sums) {
      for (int literal : sum.literals()) {
        allLiterals.add(problem.literalOf(literal));
      }
      allWeights.addElements(allWeights.size(), sum.weights());
      degrees[row] = sum.degree();
      starts[++row] = allLiterals.size();
      budget.poll(sum.literals().length);
    }
    for (int clause = problem.hardCount; clause < problem.clauseCount; clause++) {
      assert problem.size(clause) == 1;
      allLiterals.add(problem.literals[problem.starts[clause]]);
      allWeights.add(problem.weights[clause]);
    }
    starts[count] = allLiterals.size();
    literals = allLiterals.toIntArray();
    weights = allWeights.toLongArray();
    firstUses = new int[2 * problem.variableCount + 1];
    usedIn = new int[literals.length];
    usedWeights = new long[literals.length];
    listUses(budget);
  }

  private void listUses(MaxSatBudget budget) {
    for (int literal : literals) {
      firstUses[literal]++;
    }
    for (int literal = 1; literal < firstUses.length; literal++) {
      firstUses[literal] += firstUses[literal - 1];
    }
    for (int row = 0; row < count; row++) {
      for (int term = starts[row]; term < starts[row + 1]; term++) {
        int use = --firstUses[literals[term]];
        usedIn[use] = row;
        usedWeights[use] = weights[term];
      }
      budget.poll(size(row));
    }
  }

  int size(int row) {
    return starts[row + 1] - starts[row];
  }

  double meanWeight(int row) {
    double total = 0;
    for (int term = starts[row]; term < starts[row + 1]; term++) {
      total += (double) weights[term];
    }
    return size(row) == 0 ? 1 : total / size(row);
  }
}
