package org.keelsat.sat4j;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.keelsat.Model;
import org.keelsat.Request;
import org.keelsat.StopReason;
import org.keelsat.local.Optimizer;
import org.keelsat.local.Optimum;
import org.keelsat.logic.Formula;
import org.keelsat.logic.Sum;
import org.sat4j.pb.ObjectiveFunction;
import org.sat4j.specs.TimeoutException;

/**
 * The solver under an {@link OptimizingDecorator}. Sat4j's decorator asks for a model, forbids its
 * cost, and asks again. This gives the best model at once, and knows the next answer already.
 */
@SuppressWarnings("serial")
final class MinimizingSolver extends PbSolver {
  /** Whether the present call wants the best model. */
  boolean minimizes;

  /** Whether each better solution starts a new time-out. */
  boolean renewsTimeout;

  private @Nullable Optimum last;
  private int[] lastAssumptions = {};
  private long lastRevision = -1;
  private long lastSettings;

  /** The revision at which the only change since the last optimum is the bound below its cost. */
  private long boundedRevision = -1;

  void noteBound(long revisionBefore) {
    boundedRevision = revisionBefore == lastRevision ? revision : -1;
  }

  @Override
  @Nullable Model search(int[] assumptions) throws TimeoutException {
    ObjectiveFunction objective = getObjectiveFunction();
    Optimum known =
        revision == boundedRevision && Arrays.equals(assumptions, lastAssumptions) ? last : null;
    last = null;
    if (!minimizes || objective == null) {
      return super.search(assumptions);
    }
    if (known != null) {
      StopReason stop = known.stopReason().orElse(null);
      if (stop == null) {
        blameAll(assumptions);
        return null;
      }
      boolean renewed = allowance.settings() != lastSettings;
      if (stop == StopReason.INTERRUPTED || !renewed) {
        throw allowance.stopped(stop);
      }
    }
    // A plain solve comes first, because only that names the failed assumptions.
    Model first = super.search(assumptions);
    if (first == null) {
      return null;
    }
    Sum cost = Sum.count();
    int[] literals = vocabulary.use(objective.getVars());
    for (int i = 0; i < literals.length; i++) {
      cost = cost.plus(objective.getCoeffs().get(i), Formula.of(literals[i]));
    }
    Request request = allowance.request(assumptions, backend::conflicts);
    last = Optimizer.of(backend.forCall()).minimize(request, cost);
    lastAssumptions = assumptions;
    lastRevision = revision;
    lastSettings = allowance.settings();
    return last.hasModel() ? last.model() : first;
  }
}
