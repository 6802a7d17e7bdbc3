package org.keelsat.cli.maxsat;

import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.Callable;
import org.keelsat.Model;
import org.keelsat.cli.io.Console;
import org.keelsat.cli.run.Heartbeat;
import org.keelsat.cli.run.Worker;
import org.keelsat.local.MaxSatResult;
import org.keelsat.local.MaxSatSolver;
import org.keelsat.local.Wcnf;

/** Reads and solves one MaxSAT instance, and answers with the best solution however it ends. */
final class MaxSatRun {
  /** After this the report prints the last solution that it has heard of. */
  private static final Duration SEARCH_GRACE = Duration.ofMillis(500);

  private static final Duration READING_GRACE = Duration.ofMillis(50);

  private final MaxSatSolver solver;
  private final MaxSatReport report;
  private final Console console;
  private volatile boolean searching;

  MaxSatRun(MaxSatSolver solver, MaxSatReport report, Console console) {
    this.solver = solver;
    this.report = report;
    this.console = console;
  }

  /**
   * Works until the end, the time limit, an interrupt of this thread, or the output's closing.
   * Returns the exit code.
   */
  int solve(Callable<Wcnf> reader, long timeLimitNanos) throws IOException {
    Worker<MaxSatResult> worker = Worker.start("keelsat-maxsat", () -> search(reader.call()));
    Heartbeat heartbeat = Heartbeat.start(console, this::reportProgress);
    try (heartbeat) {
      if (!worker.endsWithin(timeLimitNanos)) {
        worker.stop(searching ? SEARCH_GRACE : READING_GRACE);
        report.comment("stopped: " + Worker.stopReason());
      }
      worker.result().ifPresent(report::result);
    } catch (OutOfMemoryError failure) {
      if (!report.hasSolution()) {
        throw failure;
      }
      console.error(failure);
    }
    if (!searching) {
      report.comment("the file was not read to its end");
    }
    return report.answer();
  }

  private MaxSatResult search(Wcnf instance) {
    report.instance(instance);
    searching = true;
    return solver.onImprovement(this::reportImprovement).solve(instance);
  }

  private void reportImprovement(long cost, Model model) {
    report.improvement(cost, model);
    if (console.outputFailed()) {
      solver.interrupt();
    }
  }

  private void reportProgress() {
    if (searching) {
      report.progress();
    }
  }
}
