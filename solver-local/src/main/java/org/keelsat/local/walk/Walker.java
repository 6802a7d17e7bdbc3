package org.keelsat.local.walk;

import org.keelsat.local.problem.Incumbent;
import org.keelsat.local.problem.MaxSatBudget;
import org.keelsat.local.problem.MaxSatJob;
import org.keelsat.local.problem.TurnTaker;

/** Runs a walk within the budget, and hands its best assignments to the incumbent. */
public final class Walker implements TurnTaker {
  private static final long TICKS_BETWEEN_CHECKS = 1 << 14;

  private final MaxSatJob job;
  private final Walk walk;
  private final State state;
  private final MaxSatBudget budget;
  private final Incumbent incumbent;

  /** An offer takes a pass over the formula, so that much search lies between two of them. */
  private final long ticksBetweenOffers;

  private long nextOffer;
  private long chargedTicks;

  /** The versions of the walk's best and of the incumbent when the two last met. */
  private long offeredVersion;

  private long knownVersion;

  /** Takes a walk that has made no step yet. */
  public Walker(MaxSatJob job, Walk walk) {
    this.job = job;
    this.walk = walk;
    state = walk.state();
    budget = job.budget();
    incumbent = job.incumbent();
    ticksBetweenOffers = 2L * job.problem().literalCount();
  }

  /** Searches until it is stopped. Each step counts as a conflict. */
  public void runAlone() {
    try {
      run(Long.MAX_VALUE, /* alone= */ true);
    } finally {
      walk.report(budget);
    }
  }

  /** Searches for this many ticks, from the incumbent if another search has found a better one. */
  @Override
  public void takeTurn(long ticks) {
    if (incumbent.version() != knownVersion) {
      byte[] target = state.problem.valuesOf(incumbent.model());
      for (int variable = 0; variable < target.length; variable++) {
        if (state.values[variable] != target[variable]) {
          state.jump(variable);
        }
      }
      state.keepAsBest();
      offeredVersion = state.best.version;
      knownVersion = incumbent.version();
    }
    run(state.ticks + ticks, /* alone= */ false);
  }

  private void run(long end, boolean alone) {
    long flips = 0;
    try {
      while (state.ticks < end) {
        if (state.ticks >= nextOffer || state.falseCount() == 0) {
          offerBest();
        }
        budget.check();
        long until = state.ticks + Math.min(TICKS_BETWEEN_CHECKS, budget.ticksLeft());
        long steps = walkUntil(until, alone ? budget.conflictsLeft() : Long.MAX_VALUE);
        budget.charge(state.ticks - chargedTicks, alone ? steps : 0);
        flips += steps;
        chargedTicks = state.ticks;
      }
    } finally {
      budget.count("flips", flips);
      offerBest();
    }
  }

  private long walkUntil(long ticks, long mostSteps) {
    long steps = 0;
    while (state.ticks < ticks && steps < mostSteps && state.falseCount() > 0) {
      walk.step();
      state.keepIfBest();
      steps++;
    }
    return steps;
  }

  private void offerBest() {
    if (state.best.falseHard == 0 && state.best.version != offeredVersion) {
      assert state.problem.cost(state.best.values) == state.best.cost : "the walk lost count";
      nextOffer = state.ticks + ticksBetweenOffers;
      offeredVersion = state.best.version;
      job.offer(state.best.values);
      knownVersion = incumbent.version();
    }
  }
}
