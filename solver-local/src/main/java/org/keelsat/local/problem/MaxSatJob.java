package org.keelsat.local.problem;

import java.util.Optional;
import org.keelsat.Cnf;

/** What a local search is given. */
public final class MaxSatJob {
  private final FlatInstance problem;
  private final MaxSatBudget budget;
  private final Incumbent incumbent;
  private final long seed;

  /** The least cost that was handed on, in the problem's weights; -1 before the first. */
  private long offered = -1;

  /** Takes a problem that was made of the incumbent's objective. */
  public MaxSatJob(FlatInstance problem, MaxSatBudget budget, Incumbent incumbent, long seed) {
    this.problem = problem;
    this.budget = budget;
    this.incumbent = incumbent;
    this.seed = seed;
  }

  /** Sets one up for the incumbent's objective, unless a hard clause is empty. */
  public static Optional<MaxSatJob> on(
      Cnf hard, MaxSatBudget budget, Incumbent incumbent, long seed) {
    FlatInstance problem = incumbent.objective().flatWith(hard, budget);
    return problem.hasEmptyHardClause()
        ? Optional.empty()
        : Optional.of(new MaxSatJob(problem, budget, incumbent, seed));
  }

  /** Returns the clauses and their weights. */
  public FlatInstance problem() {
    return problem;
  }

  /** Returns what the search may spend. */
  public MaxSatBudget budget() {
    return budget;
  }

  /** Returns the best solution of all searches. */
  public Incumbent incumbent() {
    return incumbent;
  }

  /** Returns the seed of all randomness. */
  public long seed() {
    return seed;
  }

  /** Hands a copy of an assignment to the incumbent, if it is this search's best solution. */
  public void offer(byte[] values) {
    long cost = problem.cost(values);
    if (cost >= 0 && (offered < 0 || cost < offered)) {
      offered = cost;
      incumbent.offer(problem.model(values.clone()));
    }
  }
}
