package org.keelsat.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.keelsat.IcnfReader;
import org.keelsat.Solver;

/**
 * Reads, solves and checks one file on a thread of its own, so that the time limit and Ctrl-C hold
 * even while the input blocks.
 */
final class Attempt implements Runnable {
  /** A search stops within 100 ms, but a pause of the collector may come on top. */
  private static final long SEARCH_GRACE_MILLIS = 5_000;

  private static final long READING_GRACE_MILLIS = 50;

  private final String file;
  private final SolveRequest request;
  private final Console console;
  private final Report report;
  private final @Nullable OutputStream proof;

  private volatile @Nullable Feed feed;
  private volatile Outcome outcome = Outcome.STOPPED;

  Attempt(
      String file,
      SolveRequest request,
      Console console,
      Report report,
      @Nullable OutputStream proof) {
    this.file = file;
    this.request = request;
    this.console = console;
    this.report = report;
    this.proof = proof;
  }

  /** Does the work until it ends, the time is up or this thread is interrupted. */
  Outcome await() {
    if (request.files().size() > 1) {
      report.comment("file " + Inputs.displayName(file));
    }
    Thread worker = new Thread(this, "keelsat-solve");
    worker.setDaemon(true);
    worker.start();
    boolean interrupted = joinIsInterrupted(worker, request.timeLimitNanos() / 1_000_000 + 1);
    if (worker.isAlive()) {
      worker.interrupt();
      Feed current = feed;
      boolean searching = current != null && current.isSearching();
      interrupted |=
          joinIsInterrupted(worker, searching ? SEARCH_GRACE_MILLIS : READING_GRACE_MILLIS);
      report.stopped(interrupted ? "interrupted" : "the time limit is reached");
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    return outcome;
  }

  static boolean joinIsInterrupted(Thread worker, long millis) {
    try {
      worker.join(millis);
      return false;
    } catch (InterruptedException stop) {
      return true;
    }
  }

  @Override
  public void run() {
    try {
      outcome = solve();
    } catch (InterruptedIOException stopped) {
      outcome = Outcome.STOPPED;
    } catch (UncheckedIOException failure) {
      Throwable cause = Objects.requireNonNullElse(failure.getCause(), failure);
      String reason = ": the proof cannot be written: " + cause.getMessage();
      outcome = Outcome.failed(new IOException(request.proof() + reason, failure));
    } catch (IOException | RuntimeException | Error failure) {
      outcome = Outcome.failed(failure);
    }
  }

  private Outcome solve() throws IOException {
    String source = Inputs.displayName(file);
    try (InputStream in = Inputs.open(file, console);
        ReadAhead reader =
            ReadAhead.of(IcnfReader.of(in, source, console.warnings(request.strict())));
        Solver solver =
            Solver.create(request.question().configure(request.config(), reader, report))) {
      Feed opened = new Feed(reader, source, solver, report);
      if (proof != null) {
        opened.refuseIncremental("--proof");
        solver.writeProof(proof, request.proofFormat());
      }
      if (!request.quiet()) {
        solver.onProgress(report);
      }
      feed = opened;
      Outcome answer = ask(opened);
      return request.quiet() ? answer : answer.with(solver.statistics().counters());
    } finally {
      // After running out of memory, the message needs some.
      feed = null;
    }
  }

  private Outcome ask(Feed opened) throws IOException {
    try {
      return request.question().ask(opened, report);
    } catch (InterruptedIOException stopped) {
      return Outcome.STOPPED;
    }
  }
}
