package org.keelsat.local;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.keelsat.Model;
import org.keelsat.StopReason;
import org.keelsat.local.problem.Incumbent;
import org.keelsat.local.problem.MaxSatBudget;
import org.keelsat.local.problem.Objective;
import org.keelsat.local.problem.Stopped;

/** One call of {@link MaxSatSolver#solve}: runs an algorithm, and checks what it found. */
final class Optimization {
  private final Wcnf instance;
  private final MaxSatBudget budget;
  private final BiConsumer<BigInteger, Model> listener;

  Optimization(Wcnf instance, MaxSatBudget budget, BiConsumer<BigInteger, Model> listener) {
    this.instance = instance;
    this.budget = budget;
    this.listener = listener;
  }

  MaxSatResult run(Algorithm algorithm, long seed) {
    Incumbent incumbent = null;
    StopReason reason = null;
    try {
      incumbent = new Incumbent(objectiveOf(instance, budget), this::onImprovement);
      algorithm.run(new WcnfGround(instance, budget, incumbent, seed), incumbent);
    } catch (Stopped stopped) {
      reason = stopped.reason();
    }
    MaxSatStatus status = MaxSatStatus.of(incumbent);
    BigInteger bound = incumbent == null ? BigInteger.ZERO : incumbent.lowerBounds().get(0);
    if (incumbent == null || !incumbent.exists()) {
      return result(status, null, BigInteger.ZERO, bound, reason);
    }
    Model model = new InstanceModel(instance, incumbent.model());
    BigInteger cost = incumbent.totals().get(0);
    if (!instance.bigCost(model).equals(Optional.of(cost))) {
      throw new IllegalStateException(
          "a bug in KeelSAT: the search's cost " + cost + " is not the model's");
    }
    return result(status, model, cost, bound, incumbent.isOptimal() ? null : reason);
  }

  static Objective objectiveOf(Wcnf instance, MaxSatBudget budget) {
    Objective.Part all = new Objective.Part(instance.softClauses().clauseCount(), BigInteger.ZERO);
    return new Objective(instance.softClauses(), instance::bigWeight, List.of(all), budget::poll);
  }

  private void onImprovement(Incumbent incumbent) {
    listener.accept(incumbent.totals().get(0), new InstanceModel(instance, incumbent.model()));
  }

  private MaxSatResult result(
      MaxSatStatus status,
      @Nullable Model model,
      BigInteger cost,
      BigInteger lowerBound,
      @Nullable StopReason reason) {
    return new MaxSatResult(
        status, model, cost, lowerBound, reason, Collections.unmodifiableMap(budget.counters()));
  }
}
