package org.keelsat.heuristics.branching;

import java.util.Map;
import org.keelsat.spi.BranchingHeuristic;
import org.keelsat.spi.Conflict;
import org.keelsat.spi.IntSlice;
import org.keelsat.spi.Literals;
import org.keelsat.spi.Renumbering;
import org.keelsat.spi.SearchView;

/**
 * Picks the highest score, which a subclass sets. It breaks ties in favour of the variables of
 * recent, good learned clauses, and counts them (Moon's thesis, 4.2).
 */
abstract class TieBreaking implements BranchingHeuristic {
  private static final double RESCALE_ABOVE = 1e150;

  final SearchView search;
  final Tournament ranking;
  private final Bonus bonus;
  private final double growth;
  private double recency = 1;
  private long ties;

  /** The decisions before the last pick if that was tied, else -1. */
  private long tiedAt = -1;

  TieBreaking(SearchView search, Bonus bonus, double decay) {
    this.search = search;
    this.bonus = bonus;
    growth = 1 / decay;
    ranking = new Tournament(search);
  }

  @Override
  public int pickVariable() {
    int best = ranking.best();
    if (tiedAt == search.decisions()) {
      // The engine did not decide the last pick.
      ties--;
    }
    tiedAt = -1;
    if (ranking.isTied(best)) {
      ties++;
      tiedAt = search.decisions();
    }
    return best;
  }

  @Override
  public boolean outranks(int variable, int other) {
    return ranking.beats(variable, other);
  }

  @Override
  public void onVariablesAdded(int first) {
    ranking.addVariables(first);
  }

  @Override
  public void onRenumber(Renumbering renumbering) {
    ranking.renumber(renumbering);
  }

  @Override
  public void onActivate() {
    ranking.enterAll();
  }

  @Override
  public void onBacktrack(IntSlice literals) {
    for (int i = 0; i < literals.size(); i++) {
      ranking.enter(Literals.variable(literals.get(i)));
    }
  }

  @Override
  public Map<String, Long> counters() {
    return Map.of("ties", ties);
  }

  /** Returns the weight of the present conflict. It grows, so that earlier ones decay. */
  final double recency() {
    return recency;
  }

  /** Gives the learned clause its bonus: to the first score, it is a share of this unit. */
  final void reward(Conflict conflict, double unit) {
    double share = bonus.of(conflict);
    IntSlice learned = conflict.learned();
    for (int i = 0; share > 0 && i < learned.size(); i++) {
      int variable = Literals.variable(learned.get(i));
      if (bonus.separate()) {
        ranking.addTieScore(variable, share * recency);
      } else {
        ranking.setScore(variable, ranking.score(variable) + share * unit);
      }
    }
  }

  /** Ends a conflict. The second scores are sums of recencies; the first ones may be too. */
  final void decay(boolean firstScoresToo) {
    recency *= growth;
    if (recency > RESCALE_ABOVE) {
      ranking.scale(firstScoresToo ? 1 / recency : 1, 1 / recency);
      recency = 1;
    }
  }
}
