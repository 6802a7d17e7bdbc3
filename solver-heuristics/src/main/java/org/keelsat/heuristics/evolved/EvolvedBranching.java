package org.keelsat.heuristics.evolved;

import org.keelsat.spi.Conflict;
import org.keelsat.spi.IntSlice;
import org.keelsat.spi.ScoredBranching;
import org.keelsat.spi.SearchView;

/** Gives each variable of a conflict the score that a formula computes (Bertels 2016, 4.1.1). */
public final class EvolvedBranching extends ScoredBranching {
  /** As in MiniSat. Only the increment is watched, so that no formula can rescale all the time. */
  public static final double RESCALE_ABOVE = 1e100;

  private final Clock clock = new Clock();
  private final BatchEvaluator batch;

  public EvolvedBranching(SearchView search, Expression formula) {
    super(search);
    batch = new BatchEvaluator(formula, clock);
  }

  @Override
  public void onConflict(Conflict conflict) {
    clock.tick();
    if (clock.hasIncrementAbove(RESCALE_ABOVE)) {
      clock.scaleIncrements(1 / RESCALE_ABOVE);
      scaleScores(1 / RESCALE_ABOVE);
    }
    IntSlice variables = conflict.involved();
    search().charge(variables.size() / 2);
    for (int first = 0; first < variables.size(); first += BatchEvaluator.CAPACITY) {
      int count = Math.min(BatchEvaluator.CAPACITY, variables.size() - first);
      for (int i = 0; i < count; i++) {
        batch.scores[i] = score(variables.get(first + i));
      }
      batch.evaluate(count);
      for (int i = 0; i < count; i++) {
        setScore(variables.get(first + i), batch.result(i, Double.MAX_VALUE));
      }
    }
  }
}
