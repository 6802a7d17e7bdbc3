package org.keelsat.cli.count;

import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.keelsat.Status;
import org.keelsat.cli.answer.Outcome;
import org.keelsat.cli.answer.Report;
import org.keelsat.cli.formula.Naming;
import org.keelsat.cli.io.Console;
import org.keelsat.cli.io.CsvFile;
import org.keelsat.cli.io.ExitCodes;
import org.keelsat.cli.run.Heartbeat;
import org.keelsat.cli.run.Worker;

/** Reads a file and asks about its models, until the time limit or Ctrl-C. */
final class SpaceRun {
  /** The work stops soon after an interrupt, but a pause of the collector may come on top. */
  private static final Duration WORK_GRACE = Duration.ofSeconds(5);

  private static final Duration READING_GRACE = Duration.ofMillis(50);

  private final SpaceOptions options;
  private final Console console;
  private final Report report;
  private volatile boolean working;

  /** Finds an answer, and prints what comes ahead of it. An interrupt stops it. */
  interface Question {
    Outcome ask(Subject subject, Report report, @Nullable CsvFile csv) throws IOException;
  }

  SpaceRun(SpaceOptions options, Console console, Report report) {
    this.options = options;
    this.console = console;
    this.report = report;
  }

  /** Returns the exit code. */
  int run(Question question) throws IOException {
    Naming.checkNumbers(options.assume, options.over);
    try (CsvFile csv = CsvFile.open(options.names.csv, options.file)) {
      Outcome outcome = await(Worker.start("keelsat-count", () -> work(question, csv)));
      report.answer(outcome.with(Map.of()), found -> Status.UNKNOWN.name());
      return ExitCodes.of(outcome.status());
    }
  }

  private Outcome await(Worker<Outcome> worker) throws IOException {
    Heartbeat heartbeat =
        Heartbeat.start(console, () -> report.progress(working ? "working" : "reading"));
    try (heartbeat) {
      if (worker.endsWithin(options.timeLimitNanos)) {
        // Work that gives up unasked has lost its reader, who hears no more, or lacks memory.
        long megabytes = Runtime.getRuntime().maxMemory() >> 20;
        report.stopped("a heap of " + megabytes + " MB is too small; see -Xmx in JAVA_OPTS");
      } else {
        worker.stop(working ? WORK_GRACE : READING_GRACE);
        report.stopped(Worker.stopReason());
      }
      return worker.result().orElse(Outcome.STOPPED);
    }
  }

  private Outcome work(Question question, @Nullable CsvFile csv) throws IOException {
    Subject subject = Subject.read(options, console);
    working = true;
    Outcome outcome = question.ask(subject, report, csv);
    if (csv != null && outcome.status() != Status.UNKNOWN) {
      csv.commit();
    }
    return outcome;
  }
}
