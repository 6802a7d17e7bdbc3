package org.keelsat.heuristics.branching;

import org.keelsat.spi.Conflict;
import org.keelsat.spi.ScoredBranching;
import org.keelsat.spi.SearchView;

/**
 * Prefers the variables of recent conflicts (Moskewicz et al. 2001). Rather than decay all scores,
 * it makes each bump larger than the last (Eén and Sörensson 2003).
 */
public final class Vsids extends ScoredBranching {
  public static final double DECAY = 0.95;

  private static final double RESCALE_ABOVE = 1e150;

  private final double growth;
  private final BumpedVariables bumped;
  private double increment = 1;

  public Vsids(SearchView search, double decay, Bumping bumping) {
    super(search);
    growth = 1 / decay;
    bumped = new BumpedVariables(search, bumping);
  }

  @Override
  public void onVariablesAdded(int first) {
    super.onVariablesAdded(first);
    // Until conflicts say otherwise, later variables go first. In this order the heap stays put.
    for (int variable = search().variableCount() - 1; variable >= first; variable--) {
      setScore(variable, 1 - 1.0 / (variable + 1));
    }
  }

  @Override
  public void onConflict(Conflict conflict) {
    bumped.collect(conflict);
    for (int i = 0; i < bumped.size(); i++) {
      setScore(bumped.get(i), score(bumped.get(i)) + increment);
    }
    increment *= growth;
    if (increment > RESCALE_ABOVE) {
      scaleScores(1 / increment);
      increment = 1;
    }
  }
}
