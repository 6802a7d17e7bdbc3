package org.keelsat.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import org.jspecify.annotations.Nullable;
import org.keelsat.Model;
import org.keelsat.Solver;
import org.keelsat.local.ImprovementListener;
import org.keelsat.local.MaxSatSolver;
import org.keelsat.local.Wcnf;

/**
 * Reads and solves one MaxSAT instance on a thread of its own, so that the time limit and Ctrl-C
 * hold even while the input blocks.
 */
final class MaxSatRun implements Runnable, ImprovementListener {
  /** After this the report prints the last solution that it has heard of. */
  private static final long SEARCH_GRACE_MILLIS = 500;

  private static final long READING_GRACE_MILLIS = 50;

  private final MaxSatRequest request;
  private final Console console;
  private final MaxSatSolver solver;
  private final MaxSatReport report;
  private volatile boolean searching;
  private volatile @Nullable Throwable failure;

  /** Refuses a wrong algorithm before anything is read. */
  MaxSatRun(MaxSatRequest request, Console console) {
    this.request = request;
    this.console = console;
    solver = MaxSatSolver.create(request.algorithm()).seed(request.seed());
    report = new MaxSatReport(console.out(), request.quiet());
  }

  /** Works until the end, the time limit or an interrupt of this thread; returns the exit code. */
  int await() {
    Thread worker = new Thread(this, "keelsat-maxsat");
    worker.setDaemon(true);
    long start = System.nanoTime();
    worker.start();
    if (request.algorithm().equals(MaxSatRequest.DEFAULT_ALGORITHM)) {
      // Loads the engine's classes while the worker reads.
      Solver.create().close();
    }
    long nanosLeft = Math.max(0, request.timeLimitNanos() - (System.nanoTime() - start));
    boolean interrupted = Attempt.joinIsInterrupted(worker, nanosLeft / 1_000_000 + 1);
    if (worker.isAlive()) {
      worker.interrupt();
      report.comment(interrupted ? "stopped: interrupted" : "stopped: the time limit is reached");
      interrupted |=
          Attempt.joinIsInterrupted(worker, searching ? SEARCH_GRACE_MILLIS : READING_GRACE_MILLIS);
    }
    Throwable failed = failure;
    int exitCode = Main.EXIT_ERROR;
    if (failed == null) {
      exitCode = report.answer();
    } else if (failed instanceof OutOfMemoryError && report.hasSolution()) {
      console.error(failed);
      exitCode = report.answer();
    } else {
      console.error(failed);
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    return exitCode;
  }

  @Override
  public void run() {
    try {
      Wcnf instance = read();
      report.instance(instance);
      searching = true;
      report.result(solver.onImprovement(this).solve(instance));
    } catch (InterruptedIOException stopped) {
      report.comment("the file was not read to its end");
    } catch (IOException | RuntimeException | Error thrown) {
      failure = thrown;
    }
  }

  @Override
  public void onImprovement(long cost, Model model) {
    report.improvement(cost, model);
    if (console.outputFailed()) {
      solver.interrupt();
    }
  }

  private Wcnf read() throws IOException {
    try (InputStream in = Inputs.open(request.file(), console)) {
      return Wcnf.read(in, Inputs.displayName(request.file()), console.warnings(request.strict()));
    }
  }
}
