package org.keelsat.cli.solve;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.keelsat.Cnf;
import org.keelsat.Solver;
import org.keelsat.SolverConfig;
import org.keelsat.Statistics;
import org.keelsat.Status;
import org.keelsat.Technique;
import org.keelsat.cli.answer.Outcome;
import org.keelsat.cli.answer.Report;
import org.keelsat.cli.formula.FormulaFile;
import org.keelsat.cli.io.Console;
import org.keelsat.cli.io.Inputs;
import org.keelsat.cli.run.Heartbeat;
import org.keelsat.cli.run.Worker;
import org.keelsat.heuristics.selector.Selector;
import org.keelsat.lab.support.Techniques;
import org.keelsat.lab.trace.Recorder;

/** Reads, solves and checks one file. */
final class Attempt {
  /** A search stops soon, but a large formula or a pause of the collector can delay that. */
  private static final Duration SEARCH_GRACE = Duration.ofSeconds(5);

  private static final Duration READING_GRACE = Duration.ofMillis(50);

  private final String file;
  private final SolveRequest request;
  private final Console console;
  private final Report report;
  private final @Nullable ProofFile proof;
  private final @Nullable Recorder recorder;

  private volatile @Nullable Feed feed;
  private volatile @Nullable Statistics latest;

  Attempt(
      String file,
      SolveRequest request,
      Console console,
      Report report,
      @Nullable ProofFile proof,
      @Nullable Recorder recorder) {
    this.file = file;
    this.request = request;
    this.console = console;
    this.report = report;
    this.proof = proof;
    this.recorder = recorder;
  }

  /** Works until the end, the time limit, an interrupt of this thread, or the output's closing. */
  Outcome await() throws IOException {
    Worker<Outcome> worker = Worker.start("keelsat-solve", this::solve);
    Heartbeat heartbeat = Heartbeat.start(console, this::reportProgress);
    try (heartbeat) {
      if (!worker.endsWithin(request.timeLimitNanos())) {
        worker.stop(isSearching() ? SEARCH_GRACE : READING_GRACE);
        report.stopped(Worker.stopReason());
      }
      return worker.result().orElse(Outcome.STOPPED);
    } catch (UncheckedIOException failure) {
      Throwable cause = Objects.requireNonNullElse(failure.getCause(), failure);
      throw new IOException(
          request.proof() + ": the proof cannot be written: " + cause.getMessage(), failure);
    }
  }

  private boolean isSearching() {
    Feed current = feed;
    return current != null && current.isSearching();
  }

  /** A program that writes queries to a pipe gets no lines while the solver waits for it. */
  private void reportProgress() {
    Statistics counts = latest;
    if (isSearching()) {
      report.progress(
          counts == null
              ? "searching"
              : "%s conflicts, %s decisions, %s restarts"
                  .formatted(counts.conflicts(), counts.decisions(), counts.restarts()));
    }
  }

  private Outcome solve() throws IOException {
    String source = Inputs.displayName(file);
    try (InputStream in = Inputs.open(file, console)) {
      FormulaFile formula = new FormulaFile(in, source, console.warnings(request.strict()));
      Optional<String> obstacle = request.needsOneFormula();
      if (formula.isIncremental() && obstacle.isPresent()) {
        throw new IllegalArgumentException(
            "%s: %s takes one CNF formula, but this is iCNF, a sequence of queries"
                .formatted(source, obstacle.get()));
      }
      formula.readFirstQuery();
      return solve(formula);
    }
  }

  private Outcome solve(FormulaFile formula) throws IOException {
    SolverConfig config = configFor(formula.clauses());
    try (Solver solver = Solver.create(config)) {
      if (!formula.isIncremental()) {
        report.formula(formula.clauses());
      }
      reportTechniques(config);
      if (proof != null) {
        proof.attachTo(solver);
      }
      solver.onProgress(statistics -> latest = statistics);
      Feed opened = new Feed(formula, solver, request.config().seed());
      feed = opened;
      if (recorder != null) {
        recorder.start(solver);
      }
      Outcome outcome = ask(opened);
      if (recorder != null) {
        recorder.finish(solver);
      }
      return outcome.with(solver.statistics().counters());
    } finally {
      // After running out of memory, the message needs some.
      feed = null;
    }
  }

  private void reportTechniques(SolverConfig config) {
    List<String> off =
        Stream.of(Technique.values())
            .filter(technique -> !config.runs(technique))
            .map(Techniques::name)
            .toList();
    if (!off.isEmpty()) {
      report.comment("switched off: " + String.join(",", off));
    }
  }

  private SolverConfig configFor(Cnf formula) {
    Selector selector = request.selector();
    if (selector == null) {
      return request.config();
    }
    Selector.Choice choice = selector.choose(formula);
    report.comment("selected " + choice);
    return choice.applyTo(request.config().toBuilder()).build();
  }

  /** A stop between two queries keeps the counters of those before. */
  private Outcome ask(Feed opened) throws IOException {
    try {
      Outcome outcome = request.question().ask(opened, report);
      if (proof != null && outcome.status() == Status.UNSATISFIABLE) {
        proof.complete(opened.file.clauses(), request.question().assumptions());
      }
      return outcome;
    } catch (InterruptedIOException stopped) {
      return Outcome.STOPPED;
    }
  }
}
