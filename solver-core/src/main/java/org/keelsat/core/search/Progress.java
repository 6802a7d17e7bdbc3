package org.keelsat.core.search;

import org.keelsat.core.store.Counters;

/** Counts conflicts, and reports after every thousandth. */
final class Progress {
  private static final int CONFLICTS_BETWEEN_REPORTS = 1000;

  private final Counters counters;
  private Runnable report = () -> {};

  Progress(Counters counters) {
    this.counters = counters;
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
