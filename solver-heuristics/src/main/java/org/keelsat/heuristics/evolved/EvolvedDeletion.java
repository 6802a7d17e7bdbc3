package org.keelsat.heuristics.evolved;

import org.keelsat.heuristics.support.KeySorter;
import org.keelsat.spi.DeletionPolicy;
import org.keelsat.spi.LearnedClauses;

/**
 * Gives each learned clause of a conflict the score that a formula computes. A round deletes the
 * lower half, and whatever scores below one over the number of clauses (Bertels 2016, 4.2.1).
 */
public final class EvolvedDeletion implements DeletionPolicy {
  public static final int INTERVAL = 1000;

  /** As in MiniSat. Only a reduction reaches all scores, so one is asked for. */
  public static final double RESCALE_ABOVE = 1e20;

  private final int interval;
  private final boolean readsSize;
  private final Clock clock = new Clock();
  private final BatchEvaluator batch;
  private final KeySorter candidates = new KeySorter();
  private long waited;
  private long rounds;

  public EvolvedDeletion(Expression formula, int interval) {
    this.interval = interval;
    readsSize = formula.has(Symbol.SIZE);
    batch = new BatchEvaluator(formula, clock);
  }

  @Override
  public void onUse(LearnedClauses clauses) {
    clock.tick();
    waited++;
    for (int first = 0; first < clauses.size(); first += BatchEvaluator.CAPACITY) {
      int count = Math.min(BatchEvaluator.CAPACITY, clauses.size() - first);
      for (int i = 0; i < count; i++) {
        batch.scores[i] = clauses.score(first + i);
        batch.lbds[i] = clauses.glue(first + i) + 1;
        batch.sizes[i] = readsSize ? clauses.literals(first + i).size() : 0;
      }
      batch.evaluate(count);
      for (int i = 0; i < count; i++) {
        clauses.setScore(first + i, (float) batch.result(i, Float.MAX_VALUE));
      }
    }
  }

  @Override
  public boolean shouldReduce(long conflicts, long reductions) {
    return isRoundDue() || clock.hasIncrementAbove(RESCALE_ABOVE);
  }

  @Override
  public void reduce(LearnedClauses clauses) {
    if (isRoundDue()) {
      deleteLowest(clauses);
      waited = 0;
      rounds++;
    }
    if (clock.hasIncrementAbove(RESCALE_ABOVE)) {
      clock.scaleIncrements(1 / RESCALE_ABOVE);
      for (int i = 0; i < clauses.size(); i++) {
        clauses.setScore(i, (float) (clauses.score(i) * (1 / RESCALE_ABOVE)));
      }
    }
  }

  private boolean isRoundDue() {
    return waited >= interval * StrictMath.sqrt(rounds + 1.0);
  }

  private void deleteLowest(LearnedClauses clauses) {
    candidates.clear();
    for (int i = 0; i < clauses.size(); i++) {
      if (!clauses.isReason(i)) {
        // The bits of floats that are not negative sort as their values do.
        candidates.add(Float.floatToIntBits(Math.max(0f, clauses.score(i))), i);
      }
    }
    candidates.sort();
    for (int rank = 0; rank < candidates.size(); rank++) {
      int clause = candidates.value(rank);
      if (rank < candidates.size() / 2 || clauses.score(clause) < 1.0 / clauses.size()) {
        clauses.delete(clause);
      }
    }
  }
}
