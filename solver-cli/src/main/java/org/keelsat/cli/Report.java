package org.keelsat.cli;

import java.io.PrintStream;
import java.util.Map;
import org.keelsat.Cnf;
import org.keelsat.ProgressListener;
import org.keelsat.Statistics;
import org.keelsat.Status;

/** What is printed for one file, in the SAT Competition's format. Two threads may call it. */
final class Report implements ProgressListener {
  private static final long FIRST_PROGRESS_MILLIS = 1_000;
  private static final long LONGEST_SILENCE_MILLIS = 10_000;

  private final PrintStream out;
  private final long startNanos = System.nanoTime();
  private long nextProgressMillis = FIRST_PROGRESS_MILLIS;
  private String stopReason = "";

  /** Also set by the answer, after which a worker that was left behind must not be heard. */
  private boolean quiet;

  Report(PrintStream out, boolean quiet) {
    this.out = out;
    this.quiet = quiet;
  }

  synchronized void comment(String text) {
    if (!quiet) {
      out.print("c " + Console.oneLine(text) + "\n");
    }
  }

  void formula(Cnf formula) {
    comment("variables " + formula.variableCount());
    comment("clauses " + formula.clauseCount());
    comment("balance " + balance(formula.balance()));
  }

  @Override
  public synchronized void onProgress(Statistics statistics) {
    long millis = elapsedMillis();
    if (millis >= nextProgressMillis) {
      nextProgressMillis = millis + Math.min(millis, LONGEST_SILENCE_MILLIS);
      comment(
          "after "
              + seconds(millis)
              + " s: "
              + statistics.conflicts()
              + " conflicts, "
              + statistics.decisions()
              + " decisions, "
              + statistics.restarts()
              + " restarts");
    }
  }

  synchronized void stopped(String reason) {
    stopReason = reason;
  }

  synchronized void answer(Outcome outcome) {
    for (Map.Entry<String, Long> counter : outcome.counters().entrySet()) {
      comment(counter.getKey() + " " + counter.getValue());
    }
    comment("seconds " + seconds(elapsedMillis()));
    if (outcome.status() == Status.UNKNOWN) {
      comment("stopped: " + stopReason);
    }
    quiet = true;
    out.print("s " + outcome.status().name() + "\n");
    ValueLines values = outcome.values();
    if (values != null) {
      values.printTo(out);
    }
    out.flush();
  }

  private long elapsedMillis() {
    return (System.nanoTime() - startNanos) / 1_000_000;
  }

  private static String seconds(long millis) {
    return decimal(millis, 1000);
  }

  static String balance(double balance) {
    return (balance < 0 ? "-" : "") + decimal(Math.round(Math.abs(balance) * 10_000), 10_000);
  }

  /** Divides by a power of ten, and keeps every digit. */
  private static String decimal(long parts, int perUnit) {
    return parts / perUnit + "." + Long.toString(perUnit + parts % perUnit).substring(1);
  }
}
