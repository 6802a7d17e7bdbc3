package org.keelsat.core.search;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.keelsat.core.store.Assignment;
import org.keelsat.core.store.ClauseStore;
import org.keelsat.core.store.Counter;
import org.keelsat.core.store.Counters;
import org.keelsat.internal.Traceable.Moment;

/**
 * Counts conflicts, and reports after every thousandth. A tracer hears of each that is analysed.
 */
final class Progress {
  private static final int CONFLICTS_BETWEEN_REPORTS = 1000;

  private final Counters counters;
  private final Assignment assignment;
  private final Strategies strategies;
  private @Nullable Consumer<Moment> tracer;
  private Runnable report = () -> {};

  Progress(ClauseStore store, Strategies strategies) {
    counters = store.counters;
    assignment = store.assignment;
    this.strategies = strategies;
  }

  void traceTo(Consumer<Moment> newTracer) {
    tracer = newTracer;
  }

  void onAnalysed(int glue) {
    if (tracer != null) {
      tracer.accept(moment(glue));
    }
  }

  Moment moment(int glue) {
    int settled = assignment.settledCount();
    return new Moment(
        counters.conflicts,
        counters.ticks,
        counters.restarts,
        counters.get(Counter.REDUCTIONS),
        assignment.variableCount() - settled,
        strategies.modeName(),
        glue,
        assignment.size() - settled,
        assignment.decisionLevel());
  }

  void reportTo(Runnable newReport) {
    report = newReport;
  }

  void countConflict() {
    counters.conflicts++;
    reportIfDue();
  }

  /** Must follow each conflict that is counted elsewhere. */
  void reportIfDue() {
    if (counters.conflicts % CONFLICTS_BETWEEN_REPORTS == 0) {
      report.run();
    }
  }
}
