package org.keelsat.local;

import java.util.Collections;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.keelsat.Model;
import org.keelsat.StopReason;
import org.keelsat.local.problem.FlatInstance;
import org.keelsat.local.problem.Incumbent;
import org.keelsat.local.problem.MaxSatBudget;
import org.keelsat.local.problem.MaxSatJob;
import org.keelsat.local.problem.Stopped;

/** One call of {@link MaxSatSolver#solve}: runs an algorithm, and checks what it found. */
final class Optimization {
  private final Wcnf instance;
  private final MaxSatBudget budget;
  private final @Nullable ImprovementListener listener;
  private @Nullable Model best;

  Optimization(Wcnf instance, MaxSatBudget budget, @Nullable ImprovementListener listener) {
    this.instance = instance;
    this.budget = budget;
    this.listener = listener;
  }

  MaxSatResult run(Algorithm algorithm, long seed) {
    Incumbent incumbent = null;
    StopReason reason = null;
    try {
      FlatInstance problem =
          new FlatInstance(
              instance.hardClauses(), instance.softClauses(), instance.weights(), budget);
      incumbent = new Incumbent(problem, this::onImprovement);
      algorithm.run(new MaxSatJob(problem, budget, incumbent, seed));
    } catch (Stopped stopped) {
      reason = stopped.reason();
    }
    if (incumbent == null) {
      return result(MaxSatStatus.UNKNOWN, 0, 0, reason);
    } else if (best == null) {
      MaxSatStatus status =
          incumbent.isRefuted() ? MaxSatStatus.UNSATISFIABLE : MaxSatStatus.UNKNOWN;
      return result(status, 0, incumbent.lowerBound(), reason);
    }
    OptionalLong cost = instance.cost(best);
    if (cost.isEmpty() || cost.getAsLong() != incumbent.cost()) {
      throw new IllegalStateException(
          "a bug in KeelSAT: the search's cost " + incumbent.cost() + " is not the model's");
    }
    return incumbent.isOptimal()
        ? result(MaxSatStatus.OPTIMAL, cost.getAsLong(), cost.getAsLong(), null)
        : result(MaxSatStatus.SATISFIABLE, cost.getAsLong(), incumbent.lowerBound(), reason);
  }

  private void onImprovement(long cost, Model model) {
    best = model;
    if (listener != null) {
      listener.onImprovement(cost, model);
    }
  }

  private MaxSatResult result(
      MaxSatStatus status, long cost, long lowerBound, @Nullable StopReason reason) {
    return new MaxSatResult(
        status, best, cost, lowerBound, reason, Collections.unmodifiableMap(budget.counters()));
  }
}
