package org.keelsat.cli;

import java.io.PrintStream;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.keelsat.Cnf;
import org.keelsat.ProgressListener;
import org.keelsat.Statistics;
import org.keelsat.Status;

/** What is printed for one file, in the SAT Competition's format. Two threads may call it. */
final class Report implements ProgressListener {
  private static final long FIRST_PROGRESS_MILLIS = 1_000;
  private static final long LONGEST_SILENCE_MILLIS = 10_000;

  private final PrintStream out;
  private final boolean quiet;
  private final long startNanos = System.nanoTime();
  private long nextProgressMillis = FIRST_PROGRESS_MILLIS;
  private String stopReason = "";

  private long found;

  /** Set by the last answer, after which a worker that was left behind must not be heard. */
  private boolean closed;

  Report(PrintStream out, boolean quiet) {
    this.out = out;
    this.quiet = quiet;
  }

  synchronized void comment(String text) {
    if (!quiet && !closed) {
      out.print("c " + Console.oneLine(text) + "\n");
    }
  }

  void formula(Cnf formula) {
    if (quiet) {
      return;
    }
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

  /** Counts findings and prints their lines. Tells whether anyone is still listening. */
  synchronized boolean found(long count, @Nullable LiteralLines lines) {
    if (closed) {
      return false;
    }
    found += count;
    return lines == null || print("", lines);
  }

  /** Prints the answer to one query of several. Tells whether anyone is still listening. */
  synchronized boolean interimAnswer(Outcome outcome) {
    return !closed && print(outcome.answer(), outcome.lines());
  }

  synchronized void answer(Outcome outcome, Question question) {
    for (Map.Entry<String, Long> counter : outcome.counters().entrySet()) {
      comment(counter.getKey() + " " + counter.getValue());
    }
    comment("seconds " + seconds(elapsedMillis()));
    boolean whole = outcome.status() != Status.UNKNOWN;
    if (!whole) {
      comment("stopped: " + stopReason);
    }
    closed = true;
    print(whole ? outcome.answer() : question.cutShort(found), outcome.lines());
  }

  /** Flushes, and tells whether the output still works. */
  private boolean print(String answer, @Nullable LiteralLines lines) {
    if (!answer.isEmpty()) {
      out.print("s " + answer + "\n");
    }
    if (lines != null) {
      lines.printTo(out);
    }
    return !out.checkError();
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
