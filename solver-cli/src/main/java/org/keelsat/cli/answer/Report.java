package org.keelsat.cli.answer;

import java.io.PrintStream;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;
import org.keelsat.Cnf;
import org.keelsat.Status;
import org.keelsat.cli.io.Console;

/** What is printed for one file, in the SAT Competition's format. Several threads may call it. */
public final class Report {
  private final PrintStream out;
  private final boolean quiet;
  private final String commentMark;
  private final long startNanos = System.nanoTime();
  private String stopReason = "";
  private long found;

  /** Set by the last answer, after which a worker that was left behind must not be heard. */
  private boolean closed;

  public Report(PrintStream out, boolean quiet) {
    this(out, quiet, "c ");
  }

  public Report(PrintStream out, boolean quiet, String commentMark) {
    this.commentMark = commentMark;
    this.out = out;
    this.quiet = quiet;
  }

  public synchronized void comment(String text) {
    if (!quiet && !closed) {
      out.print(commentMark + Console.oneLine(text) + "\n");
    }
  }

  public void formula(Cnf formula) {
    // The balance takes a pass over all literals.
    if (!quiet) {
      comment("variables " + formula.variableCount());
      comment("clauses " + formula.clauseCount());
      comment("balance " + Decimals.balance(formula.balance()));
    }
  }

  public void progress(String state) {
    comment("after " + Decimals.secondsSince(startNanos) + " s: " + state);
  }

  public synchronized void stopped(String reason) {
    stopReason = reason;
  }

  /** Counts findings and prints their lines. Tells whether anyone is still listening. */
  public synchronized boolean found(long count, @Nullable Lines lines) {
    if (closed) {
      return false;
    }
    found += count;
    return lines == null || print("", lines);
  }

  /** Prints the answer to one query of several. Tells whether anyone is still listening. */
  public synchronized boolean interimAnswer(Outcome outcome) {
    assert outcome.status() != Status.UNKNOWN : "only the last answer may be cut short";
    return !closed && print(outcome.answer(), outcome.lines());
  }

  /**
   * Prints the counters and the last answer.
   *
   * @param cutShort what the {@code s} line says if the work was stopped after so many findings
   */
  public synchronized void answer(Outcome outcome, LongFunction<String> cutShort) {
    assert !closed : "a file has one last answer";
    outcome.counters().forEach((name, count) -> comment(name + " " + count));
    comment("seconds " + Decimals.secondsSince(startNanos));
    boolean whole = outcome.status() != Status.UNKNOWN;
    if (!whole) {
      comment("stopped: " + stopReason);
    }
    closed = true;
    print(whole ? outcome.answer() : cutShort.apply(found), outcome.lines());
  }

  /** Flushes, and tells whether the output still works. */
  private boolean print(String answer, @Nullable Lines lines) {
    if (!answer.isEmpty()) {
      out.print("s " + answer + "\n");
    }
    if (lines != null) {
      lines.printTo(out);
    }
    return !out.checkError();
  }
}
