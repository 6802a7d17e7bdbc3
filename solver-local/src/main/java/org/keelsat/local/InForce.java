package org.keelsat.local;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.List;
import org.keelsat.Cnf;
import org.keelsat.internal.encode.Output;
import org.keelsat.internal.kernel.Inequality;
import org.keelsat.internal.kernel.Kernel;
import org.keelsat.local.problem.MaxSatBudget;

/**
 * A kernel's constraints as they bind under some fixed literals. Those stay only as units: to a
 * local search, flipping a guard would else look like mending all its clauses at once.
 */
final class InForce {
  final Cnf clauses;

  /** They have neither a guard nor an owner, and the clauses name all their variables. */
  final List<Inequality> sums = new ArrayList<>();

  private final IntSet fixed;
  private final Cnf.Builder kept = Cnf.builder();
  private final IntArrayList literals = new IntArrayList();

  InForce(Cnf given, List<Inequality> givenSums, int[] assumed, MaxSatBudget budget) {
    fixed = new IntOpenHashSet(assumed);
    for (int clause = 0; clause < given.clauseCount(); clause++) {
      if (given.clauseSize(clause) == 1) {
        fixed.add(given.literal(clause, 0));
      }
    }
    fixed.forEach(kept::add);
    for (int clause = 0; clause < given.clauseCount(); clause++) {
      addClause(given, clause);
      budget.poll(given.clauseSize(clause));
    }
    for (Inequality sum : givenSums) {
      addSum(sum);
      budget.poll(sum.literals().length);
    }
    clauses = kept.build();
  }

  private void addClause(Cnf given, int clause) {
    literals.clear();
    for (int position = 0; position < given.clauseSize(clause); position++) {
      int literal = given.literal(clause, position);
      if (fixed.contains(literal)) {
        return;
      } else if (!fixed.contains(-literal)) {
        literals.add(literal);
      }
    }
    kept.add(literals.toIntArray());
  }

  /** A guard or an owner that is open becomes a term which reaches the degree alone. */
  private void addSum(Inequality sum) {
    literals.clear();
    literals.addElements(0, sum.literals());
    LongArrayList weights = new LongArrayList(sum.weights());
    for (int condition : new int[] {sum.guard(), sum.owner()}) {
      if (fixed.contains(-condition)) {
        return;
      } else if (condition != 0 && !fixed.contains(condition)) {
        literals.add(-condition);
        weights.add(sum.degree());
      }
    }
    literals.forEach(literal -> kept.add(literal, -literal));
    sums.add(
        new Inequality(
            literals.toIntArray(),
            weights.toLongArray(),
            sum.degree(),
            Output.ALWAYS,
            Kernel.NO_OWNER));
  }
}
