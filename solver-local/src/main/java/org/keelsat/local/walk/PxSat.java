package org.keelsat.local.walk;

import org.keelsat.local.problem.MaxSatBudget;
import org.keelsat.local.problem.MaxSatJob;

/**
 * PXSAT (Chen, 2018, section 4.2). When its base search has not improved for alpha flips a
 * variable, it goes on from the best recombination of the current and the best assignment.
 */
public final class PxSat extends Walk {
  private final Walk base;
  private final State state;
  private final PartitionCrossover crossover;
  private final long patience;
  private long seenVersion;
  private long stagnantFlips;
  private long crossovers;
  private long components;
  private long improving;

  /** Takes a walk that has made no step yet. */
  public PxSat(MaxSatJob job, Walk base, double alpha) {
    this.base = base;
    state = base.state();
    crossover = new PartitionCrossover(job.problem(), job.budget());
    patience = Math.max(1, Math.round(alpha * job.problem().variableCount));
  }

  @Override
  State state() {
    return state;
  }

  @Override
  void step() {
    if (state.best.version != seenVersion) {
      seenVersion = state.best.version;
      stagnantFlips = 0;
    }
    if (stagnantFlips++ < patience) {
      base.step();
    } else {
      recombine();
    }
  }

  @Override
  void report(MaxSatBudget budget) {
    budget.count("crossovers", crossovers);
    budget.count("improving crossovers", improving);
    budget.count("components", components);
  }

  private void recombine() {
    crossover.recombine(state.values, state.best.values);
    state.ticks += crossover.ticks;
    for (int i = 0; i < crossover.takenCount; i++) {
      state.jump(crossover.taken[i]);
    }
    crossovers++;
    components += crossover.components;
    improving += state.isBetterThan(state.best.falseHard, state.best.cost) ? 1 : 0;
    // The offspring is no worse than either parent.
    state.keepAsBest();
  }
}
