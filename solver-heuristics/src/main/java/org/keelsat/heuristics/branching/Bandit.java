package org.keelsat.heuristics.branching;

import java.util.Map;
import org.keelsat.heuristics.support.Tallies;
import org.keelsat.spi.BranchingHeuristic;
import org.keelsat.spi.Conflict;
import org.keelsat.spi.IntSlice;
import org.keelsat.spi.Literals;
import org.keelsat.spi.Renumbering;
import org.keelsat.spi.SearchView;
import org.keelsat.spi.VariableTable;

/**
 * At each restart, chooses one of two heuristics by the upper confidence bound of its rewards, as
 * Kissat-MAB does (Cherif, Habet and Terrioux 2021). A run earns the more, the more decisions it
 * made on the fewer variables. Only the chosen heuristic hears of the search.
 */
final class Bandit implements BranchingHeuristic {
  private final SearchView search;
  private final BranchingHeuristic[] arms;
  private final double exploration;
  private final double[] rewards = new double[2];
  private final long[] runs = new long[2];

  /** By variable: the last run that decided it, counted from 1. */
  private final VariableTable decidedIn;

  private int chosen;
  private long decisions;
  private int decidedVariables;

  Bandit(
      SearchView search, BranchingHeuristic first, BranchingHeuristic second, double exploration) {
    this.search = search;
    this.exploration = exploration;
    arms = new BranchingHeuristic[] {first, second};
    decidedIn = search.newTable();
  }

  @Override
  public int pickVariable() {
    return Picks.checked(arms[chosen], search);
  }

  @Override
  public void onDecision(int literal) {
    arms[chosen].onDecision(literal);
    decisions++;
    double run = (double) (runs[0] + runs[1] + 1);
    if (decidedIn.get(Literals.variable(literal)) != run) {
      decidedIn.set(Literals.variable(literal), run);
      decidedVariables++;
    }
  }

  @Override
  public void onRestart() {
    arms[chosen].onRestart();
    if (decisions > 0) {
      rewards[chosen] += StrictMath.log((double) decisions) / StrictMath.log(2) / decidedVariables;
    }
    runs[chosen]++;
    decisions = 0;
    decidedVariables = 0;
    int best = upperBound(1) > upperBound(0) ? 1 : 0;
    if (best != chosen) {
      chosen = best;
      arms[chosen].onActivate();
    }
  }

  private double upperBound(int arm) {
    if (runs[arm] == 0) {
      return Double.POSITIVE_INFINITY;
    }
    double doubt = exploration * StrictMath.log((double) (runs[0] + runs[1])) / (double) runs[arm];
    return rewards[arm] / (double) runs[arm] + Math.sqrt(doubt);
  }

  @Override
  public void onVariablesAdded(int first) {
    arms[0].onVariablesAdded(first);
    arms[1].onVariablesAdded(first);
  }

  @Override
  public void onRenumber(Renumbering renumbering) {
    arms[0].onRenumber(renumbering);
    arms[1].onRenumber(renumbering);
  }

  @Override
  public void onActivate() {
    arms[chosen].onActivate();
  }

  @Override
  public void onModeSwitch(int mode) {
    arms[0].onModeSwitch(mode);
    arms[1].onModeSwitch(mode);
  }

  @Override
  public void onConflict(Conflict conflict) {
    arms[chosen].onConflict(conflict);
  }

  @Override
  public void onBacktrack(IntSlice literals) {
    arms[chosen].onBacktrack(literals);
  }

  @Override
  public Map<String, Long> counters() {
    return Tallies.sum(
        Tallies.sum(arms[0].counters(), arms[1].counters()),
        Map.of("first-arm-runs", runs[0], "second-arm-runs", runs[1]));
  }
}
