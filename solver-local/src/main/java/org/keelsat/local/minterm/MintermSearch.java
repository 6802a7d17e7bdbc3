package org.keelsat.local.minterm;

import org.keelsat.local.problem.FastRandom;
import org.keelsat.local.problem.FlatInstance;
import org.keelsat.local.problem.MaxSatBudget;
import org.keelsat.local.problem.MaxSatJob;

/**
 * Runs a minterm walk on the hard clauses until they hold, and then on all. The walk knows no
 * weights, and has an assignment only once its blocks agree. Until then the incumbent is offered
 * the majority's values now and then.
 */
public final class MintermSearch {
  private static final long TICKS_BETWEEN_CHECKS = 1 << 14;
  private static final long OFFER_TICKS_PER_LITERAL = 10;

  private final MaxSatJob job;
  private final FlatInstance problem;
  private final MaxSatBudget budget;
  private final boolean byEdges;
  private final double noise;
  private final FastRandom dice;
  private final byte[] values;

  /** Prepares Gforce if {@code byEdges}, else CMCF-LS. */
  public MintermSearch(MaxSatJob job, boolean byEdges, double noise) {
    this.job = job;
    this.byEdges = byEdges;
    this.noise = noise;
    problem = job.problem();
    budget = job.budget();
    dice = new FastRandom(job.seed());
    values = new byte[problem.variableCount];
  }

  /** Searches until it is stopped, or propagation leaves the hard clauses no minterm. */
  public void run() {
    if (satisfy(problem.hardCount) && !satisfy(problem.clauseCount)) {
      // What follows from clauses that cannot all hold is no guide.
      Cmcf form = new Cmcf(problem, problem.clauseCount, budget);
      search(form, new Aliases(form.variableCount));
    }
  }

  /** Returns true once the first clauses hold, and false if propagation shows that they cannot. */
  private boolean satisfy(int clauseCount) {
    Cmcf form = new Cmcf(problem, clauseCount, budget);
    Aliases aliases = new Aliases(form.variableCount);
    if (!new Propagation(form, aliases, budget).run()) {
      return false;
    }
    budget.count("blocks", form.blockCount);
    search(form, aliases);
    return true;
  }

  private void search(Cmcf form, Aliases aliases) {
    MintermWalk walk = new MintermWalk(form, byEdges, noise, dice, budget);
    long nextOffer = 0;
    long steps = 0;
    try {
      while (walk.votes.disputedCount > 0) {
        if (walk.ticks >= nextOffer) {
          nextOffer = walk.ticks + OFFER_TICKS_PER_LITERAL * problem.literalCount();
          offer(walk.votes, aliases);
        }
        budget.check();
        steps += walkAWhile(walk);
      }
    } finally {
      budget.count("steps", steps);
      budget.count("evaluations", walk.evaluations);
      offer(walk.votes, aliases);
    }
  }

  private long walkAWhile(MintermWalk walk) {
    long start = walk.ticks;
    long end = start + Math.min(TICKS_BETWEEN_CHECKS, budget.ticksLeft());
    long mostSteps = budget.conflictsLeft();
    long steps = 0;
    while (walk.ticks < end && steps < mostSteps && walk.votes.disputedCount > 0) {
      walk.step();
      steps++;
    }
    budget.charge(walk.ticks - start, steps);
    return steps;
  }

  private void offer(Votes votes, Aliases aliases) {
    for (int variable = 0; variable < values.length; variable++) {
      int literal = aliases.resolve(2 * variable);
      int value = literal >> 1 == aliases.constant ? 0 : votes.majority(literal >> 1);
      values[variable] = (byte) (value ^ (literal & 1));
    }
    job.offer(values);
  }
}
