package org.keelsat.cli.optimize;

import java.io.IOException;
import java.math.BigInteger;
import java.time.Duration;
import java.util.concurrent.Callable;
import org.keelsat.Model;
import org.keelsat.cli.io.Console;
import org.keelsat.cli.run.Heartbeat;
import org.keelsat.cli.run.Worker;

/** Reads and solves one problem, and answers with the best solution however it ends. */
final class AnytimeRun {
  /** After this the report prints the last solution that it has heard of. */
  private static final Duration SEARCH_GRACE = Duration.ofMillis(500);

  private static final Duration READING_GRACE = Duration.ofMillis(50);

  private final CostReport report;
  private final Console console;
  private volatile boolean searching;

  AnytimeRun(Console console, boolean quiet) {
    report = new CostReport(console.out(), quiet);
    this.console = console;
  }

  /**
   * Works until the end, the time limit, an interrupt of this thread, or the output's closing.
   * Returns the exit code.
   */
  int solve(Callable<Problem> reader, long timeLimitNanos) throws IOException {
    Worker<Problem.Ending> worker = Worker.start("keelsat-optimize", () -> search(reader.call()));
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

  private Problem.Ending search(Problem problem) {
    report.problem(problem);
    searching = true;
    return problem.search(this::reportImprovement);
  }

  private void reportImprovement(BigInteger cost, Model model) {
    report.improvement(cost, model);
    if (console.outputFailed()) {
      Thread.currentThread().interrupt();
    }
  }

  private void reportProgress() {
    if (searching) {
      report.progress();
    }
  }
}
