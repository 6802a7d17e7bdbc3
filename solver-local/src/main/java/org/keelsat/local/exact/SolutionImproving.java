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
 * Asks the solver for ever cheaper solutions, level after level. A part of each turn goes to short
 * searches that start from the best solution's values (Demirović, Chu and Stuckey, 2018): for a
 * neighbour with one more wish assumed, after Polosat (Nadel, 2020), and for anything cheaper. The
 * rest is one long search for anything cheaper, whose refutation proves the level's optimum.
 */
public final class SolutionImproving implements TurnTaker {
  private static final int CONFLICTS_PER_NEIGHBOUR = 100;
  private static final int CONFLICTS_NEARBY = 300;

  private final Oracle oracle;
  private final MaxSatBudget budget;
  private final Incumbent incumbent;

  private int level;
  private @Nullable CostFunction cost;

  /** The level's bounds hold where this does, since they exclude ties that later levels need. */
  private int cheaper;

  /** The version of the incumbent that the lists follow. */
  private long followed;

  /** The level's wishes, with those first that the incumbent grants. */
  private int[] wishes = {};

  private int[] values = {};
  private final IntArrayList untried = new IntArrayList();
  private @Nullable BigInteger postedBound;
  private boolean isNeighboursTurn;

  /** What short searches have spent in vain, less their allowance. */
  private long debt;

  /** Takes an oracle that no other search adds to. */
  public SolutionImproving(Oracle oracle) {
    this.oracle = oracle;
    budget = oracle.budget;
    incumbent = oracle.incumbent;
  }

  @Override
  public void takeTurn(long ticks) {
    // Once the neighbours are used up, the rest of the short searches get less.
    debt =
        Math.max(0, debt) - ticks / (untried.isEmpty() && followed == incumbent.version() ? 8 : 2);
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
    } else if (debt < 0) {
      searchNearby(cost);
    } else {
      tryAnyCheaper(cost, ticks, Long.MAX_VALUE);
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
    IntArrayList all = oracle.incumbentValues();
    all.addAll(granted);
    values = all.toIntArray();
    granted.addAll(untried);
    wishes = granted.toIntArray();
    IntArrays.reverse(untried.elements(), 0, untried.size());
    budget.charge(wishes.length, 0);
    followed = incumbent.version();
  }

  private void searchNearby(CostFunction function) {
    long before = budget.ticks();
    oracle.setPhases(values);
    isNeighboursTurn = !isNeighboursTurn && !untried.isEmpty();
    if (isNeighboursTurn) {
      budget.count("neighbours", 1);
      oracle.offer(
          oracle.solveTowards(wishes, Long.MAX_VALUE, CONFLICTS_PER_NEIGHBOUR, untried.popInt()));
    } else {
      tryAnyCheaper(function, Long.MAX_VALUE, CONFLICTS_NEARBY);
    }
    debt += followed == incumbent.version() ? budget.ticks() - before : 0;
  }

  private void tryAnyCheaper(CostFunction function, long ticks, long conflicts) {
    BigInteger best = incumbent.cost(level);
    if (!best.equals(postedBound)) {
      function.limit(cheaper, best.subtract(BigInteger.ONE));
      postedBound = best;
      budget.count("bounds", 1);
    }
    Result result =
        oracle.solve(ticks, conflicts, isLastLevel() ? new int[0] : new int[] {cheaper});
    if (result.isUnsatisfiable()) {
      incumbent.raiseLowerBound(level, best);
    }
    oracle.offer(result);
  }
}
