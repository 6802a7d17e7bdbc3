package org.keelsat.count.pairwise;

import static org.keelsat.spi.Literals.isPositive;
import static org.keelsat.spi.Literals.variable;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.random.RandomGenerator;
import org.keelsat.Solver;
import org.keelsat.count.problem.Budget;
import org.keelsat.count.problem.Problem;
import org.keelsat.count.problem.Stopped;

/**
 * Covers every possible pair of counted literals. It adds rows greedily, as AETG does (Cohen,
 * Dalal, Fredman and Patton, 1997). Then it takes rows away one by one, and moves the pairs that
 * only they had into the places that the other rows can spare.
 */
public final class Covering {
  private static final long TICKS_FOR_SHRINKING = 200_000_000;

  /** A row stays once so many passes over the others have found no place for any of its pairs. */
  private static final int FRUITLESS_PASSES = 10;

  private final Rows builder;
  private final OpenPairs open;
  private final Budget budget;
  private List<long[]> rows = new ArrayList<>();

  private Covering(Problem problem, Solver solver, RandomGenerator random, Budget budget) {
    this.budget = budget;
    open = new OpenPairs(2 * problem.variables(), budget);
    builder = new Rows(problem, solver, random, budget);
  }

  /** Returns at least one model, each as the set of its true counted variables and the constant. */
  public static List<BitSet> of(Problem problem, RandomGenerator random, Budget budget) {
    try (Solver solver = Solver.create()) {
      Covering covering = new Covering(problem, solver, random, budget);
      Problem.load(problem.clauses(), Problem::toDimacs, solver, budget);
      covering.grow();
      try {
        covering.shrink();
      } catch (Stopped stopped) {
        // The rows cover every pair all along, so they are a whole answer.
      }
      return covering.rows.stream().map(Covering::trueVariables).toList();
    }
  }

  private static BitSet trueVariables(long[] row) {
    BitSet values = new BitSet();
    values.set(variable(Problem.TRUE));
    for (int literal : Bits.members(row)) {
      values.set(variable(literal), isPositive(literal));
    }
    return values;
  }

  private void grow() {
    builder.openAll(open);
    for (int[] literals = open.literals(); literals.length > 0; literals = open.literals()) {
      int first = mostOpen(literals);
      int second = mostOpen(Bits.members(open.partners(first)));
      if (builder.isPossible(first, second)) {
        add(builder.build(new int[] {first, second}, open));
      } else {
        open.close(first, second);
      }
    }
    if (rows.isEmpty()) {
      add(builder.build(new int[0], open));
    }
  }

  private int mostOpen(int[] literals) {
    return Arrays.stream(literals)
        .reduce((best, next) -> open.degree(next) > open.degree(best) ? next : best)
        .orElseThrow();
  }

  private void add(long[] row) {
    // The user's copy of a row is as large again.
    budget.claim(2L * Long.BYTES * row.length);
    rows.add(row);
    open.closeAll(row);
  }

  private void shrink() {
    long tickLimit = budget.ticks() + TICKS_FOR_SHRINKING;
    while (rows.size() > 1 && budget.ticks() < tickLimit) {
      List<long[]> fewer = new ArrayList<>(rows);
      // The greedy choice has left the fewest pairs to the last row.
      long[] last = fewer.remove(fewer.size() - 1);
      for (int literal : Bits.members(last)) {
        open.set(literal, partnersOnlyIn(last, literal, fewer));
      }
      if (!absorb(fewer, tickLimit)) {
        return;
      }
      rows = fewer;
    }
  }

  /** Rebuilds rows around what they cannot spare, and tells whether no pair is left open. */
  private boolean absorb(List<long[]> fewer, long tickLimit) {
    long left = open.size();
    int patience = FRUITLESS_PASSES * fewer.size();
    for (int step = 0, fruitless = 0; left > 0; step++) {
      if (fruitless == patience || budget.ticks() >= tickLimit) {
        return false;
      }
      int index = fewer.size() - 1 - step % fewer.size();
      long[] row = fewer.remove(index);
      int[] needed =
          Arrays.stream(Bits.members(row))
              .filter(literal -> Bits.common(partnersOnlyIn(row, literal, fewer), row) > 0)
              .toArray();
      fewer.add(index, builder.build(needed, open));
      open.closeAll(fewer.get(index));
      fruitless = open.size() < left ? 0 : fruitless + 1;
      left = open.size();
    }
    return true;
  }

  /** Returns the literals of a row that none of the others has together with this one. */
  private long[] partnersOnlyIn(long[] row, int literal, List<long[]> others) {
    long[] partners = row.clone();
    for (long[] other : others) {
      if (Bits.has(other, literal)) {
        budget.spend(1 + row.length / 2);
        if (Bits.subtract(partners, other) == 0) {
          break;
        }
      }
    }
    budget.spend(others.size() / 4);
    return partners;
  }
}
