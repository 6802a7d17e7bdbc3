package org.keelsat.local.exact;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.keelsat.Result;
import org.keelsat.internal.encode.Output;
import org.keelsat.local.problem.Incumbent;
import org.keelsat.local.problem.MaxSatBudget;
import org.keelsat.local.problem.TurnTaker;

/**
 * Asks the solver for ever cheaper solutions, level after level, and first tries the wishes that
 * the best one grants. A part of each turn goes to that solution's neighbours, each with one more
 * wish assumed, after Polosat (Nadel, 2020). The rest asks for any cheaper solution, and a
 * refutation of that proves the level's optimum.
 */
public final class SolutionImproving implements TurnTaker {
  private static final int CONFLICTS_PER_NEIGHBOUR = 100;

  private final Oracle oracle;
  private final MaxSatBudget budget;
  private final Incumbent incumbent;

  private int level;
  private @Nullable CostFunction cost;

  /** The level's bounds hold where this does, since they exclude ties that later levels need. */
  private int cheaper;

  /** The version of the incumbent that the lists follow. */
  private long followed;

  private int[] phases = {};
  private final IntArrayList untried = new IntArrayList();
  private @Nullable BigInteger postedBound;
  private boolean triedPhases;

  /** What the neighbours have cost, less what they have earned. */
  private long debt;

  /** Takes an oracle that no other search adds to. */
  public SolutionImproving(Oracle oracle) {
    this.oracle = oracle;
    budget = oracle.budget;
    incumbent = oracle.incumbent;
  }

  @Override
  public void takeTurn(long ticks) {
    debt = Math.max(0, debt) - ticks / 2;
    oracle.takeTurn(ticks, this::step);
  }

  private void step(long ticks) {
    if (!incumbent.exists()) {
      oracle.offer(oracle.solve(ticks, Long.MAX_VALUE));
    } else if (cost == null) {
      openLevel();
    } else if (level < incumbent.openLevel()) {
      oracle.add(-cheaper);
      cost.limit(Output.ALWAYS, incumbent.cost(level++));
      cost = null;
    } else if (followed != incumbent.version()) {
      follow(cost);
    } else if (!untried.isEmpty() && debt < 0) {
      tryNeighbour();
    } else {
      tryAnyCheaper(cost, ticks);
    }
  }

  private void openLevel() {
    cost = new CostFunction(incumbent.objective().levels().get(level), oracle);
    cheaper = isLastLevel() ? Output.ALWAYS : oracle.newVariable();
    followed = 0;
    postedBound = null;
    incumbent.raiseLowerBound(level, cost.constant);
  }

  private boolean isLastLevel() {
    return level == incumbent.objective().levels().size() - 1;
  }

  private void follow(CostFunction function) {
    IntArrayList granted = new IntArrayList();
    untried.clear();
    for (int wish = 0; wish < function.granting.length; wish++) {
      boolean holds = function.level.holds(wish, incumbent.model());
      (holds ? granted : untried).add(function.granting[wish]);
    }
    granted.addAll(untried);
    phases = granted.toIntArray();
    IntArrays.reverse(untried.elements(), 0, untried.size());
    budget.charge(phases.length, 0);
    followed = incumbent.version();
    triedPhases = false;
  }

  private void tryNeighbour() {
    long before = budget.ticks();
    budget.count("neighbours", 1);
    oracle.offer(
        oracle.solveTowards(phases, Long.MAX_VALUE, CONFLICTS_PER_NEIGHBOUR, untried.popInt()));
    debt += followed == incumbent.version() ? budget.ticks() - before : 0;
  }

  private void tryAnyCheaper(CostFunction function, long ticks) {
    BigInteger best = incumbent.cost(level);
    if (!best.equals(postedBound)) {
      function.limit(cheaper, best.subtract(BigInteger.ONE));
      postedBound = best;
      budget.count("bounds", 1);
    }
    int[] assumptions = isLastLevel() ? new int[0] : new int[] {cheaper};
    Result result =
        oracle.solveTowards(triedPhases ? new int[0] : phases, ticks, Long.MAX_VALUE, assumptions);
    triedPhases = true;
    if (result.isUnsatisfiable()) {
      incumbent.raiseLowerBound(level, best);
    }
    oracle.offer(result);
  }
}
