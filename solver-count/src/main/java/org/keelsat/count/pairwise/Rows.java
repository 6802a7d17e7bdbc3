package org.keelsat.count.pairwise;

import static org.keelsat.spi.Literals.not;
import static org.keelsat.spi.Literals.variable;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.keelsat.Literal;
import org.keelsat.Model;
import org.keelsat.Result;
import org.keelsat.Solver;
import org.keelsat.count.problem.Budget;
import org.keelsat.count.problem.Problem;
import org.keelsat.count.search.Propagation;

/**
 * Builds rows, which are models as sets of their counted literals. Unit propagation steers the
 * choices, and the solver has the last word on each row.
 */
final class Rows {
  private final Problem problem;
  private final Solver solver;
  private final Budget budget;
  private final Propagation state;
  private final RandomGenerator random;
  private final long[] counted;
  private final IntArrayList decisions = new IntArrayList();

  /** The counted literals that are true, and those that are not false. */
  private long[] chosen;

  private long[] possible;

  /** Takes a solver that holds the problem's clauses. */
  Rows(Problem problem, Solver solver, RandomGenerator random, Budget budget) {
    this.problem = problem;
    this.solver = solver;
    this.random = random;
    this.budget = budget;
    state = new Propagation(problem.clauses(), problem.variables(), budget);
    counted = Bits.empty(2 * problem.variables());
    IntStream.range(0, 2 * problem.variables())
        .filter(literal -> problem.counted()[variable(literal)])
        .forEach(literal -> Bits.add(counted, literal));
    chosen = new long[counted.length];
    possible = counted.clone();
  }

  /** Opens every pair that propagation from one of its literals does not rule out. */
  void openAll(OpenPairs open) {
    int[] literals = Bits.members(counted);
    for (int literal : literals) {
      open.set(literal, counted.clone());
      budget.spend(counted.length);
    }
    for (int literal : literals) {
      boolean consistent = state.decide(literal);
      assert consistent : "the backbone is gone";
      for (int index = 1; index < state.assigned(); index++) {
        open.close(literal, not(state.trail(index)));
      }
      state.backtrack(0);
    }
  }

  boolean isPossible(int... literals) {
    return budget.solve(solver, assumptions(literals)).isSatisfiable();
  }

  /** Returns a row with these literals, which must be possible, and with many open pairs. */
  long[] build(int[] required, OpenPairs open) {
    for (int literal : required) {
      boolean taken = take(literal);
      assert taken;
    }
    int[] wanted = shuffled(open.literals());
    IntArrays.stableSort(wanted, (a, b) -> Integer.compare(open.degree(b), open.degree(a)));
    for (int literal : wanted) {
      if (state.isOpen(variable(literal))) {
        int gain = gain(literal, open);
        if (gain > 0) {
          take(gain >= gain(not(literal), open) ? literal : not(literal));
        }
      }
    }
    // Values that nothing asks for are drawn, so that they differ from row to row.
    for (int literal : shuffled(Bits.members(counted))) {
      take(literal);
    }
    return finish();
  }

  /** A pair counts twice if this literal completes it, and once if a later one still can. */
  private int gain(int literal, OpenPairs open) {
    budget.spend(counted.length);
    long[] partners = open.partners(literal);
    return Bits.common(partners, chosen) + Bits.common(partners, possible);
  }

  /** Makes a literal true if propagation allows it, and tells whether it is true. */
  private boolean take(int literal) {
    int before = state.assigned();
    if (!state.isOpen(variable(literal))) {
      return state.isTrue(literal);
    } else if (!state.decide(literal)) {
      state.backtrack(state.level() - 1);
      return false;
    }
    decisions.add(literal);
    for (int index = before; index < state.assigned(); index++) {
      int implied = state.trail(index);
      if (Bits.has(counted, implied)) {
        Bits.add(chosen, implied);
        Bits.remove(possible, not(implied));
      }
    }
    return true;
  }

  private long[] finish() {
    Model model = modelOfDecisions();
    long[] row = new long[counted.length];
    for (int literal : Bits.members(counted)) {
      boolean free = variable(literal) >= problem.constrained();
      if (free ? state.isTrue(literal) : model.isTrue(Problem.toDimacs(literal))) {
        Bits.add(row, literal);
      }
    }
    state.backtrack(0);
    decisions.clear();
    chosen = new long[counted.length];
    possible = counted.clone();
    return row;
  }

  /** Of decisions that contradict each other the latest goes, so the required ones stay. */
  private Model modelOfDecisions() {
    IntArrayList assumptions = IntArrayList.wrap(assumptions(decisions.toIntArray()));
    Result result = budget.solve(solver, assumptions.toIntArray());
    while (result.isUnsatisfiable()) {
      List<Literal> failed = result.failedAssumptions();
      assumptions.rem(failed.get(failed.size() - 1).toDimacs());
      result = budget.solve(solver, assumptions.toIntArray());
    }
    return result.model();
  }

  private int[] assumptions(int[] literals) {
    return Arrays.stream(literals)
        .filter(literal -> variable(literal) < problem.constrained())
        .map(Problem::toDimacs)
        .toArray();
  }

  private int[] shuffled(int[] literals) {
    for (int size = literals.length; size > 1; size--) {
      IntArrays.swap(literals, size - 1, random.nextInt(size));
    }
    budget.spend(4L * literals.length);
    return literals;
  }
}
