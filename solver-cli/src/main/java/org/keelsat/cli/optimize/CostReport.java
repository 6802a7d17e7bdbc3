package org.keelsat.cli.optimize;

import java.io.PrintStream;
import java.math.BigInteger;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.keelsat.Model;
import org.keelsat.cli.answer.Decimals;
import org.keelsat.cli.io.ExitCodes;
import org.keelsat.local.MaxSatStatus;

/**
 * The c, o and s lines for one problem, in which the MaxSAT Evaluation and the PB Competition
 * agree. Several threads may call it.
 */
final class CostReport {
  private final PrintStream out;
  private final boolean quiet;
  private final long startNanos = System.nanoTime();
  private @Nullable Problem problem;
  private @Nullable Model best;
  private BigInteger bestCost = BigInteger.ZERO;
  private @Nullable MaxSatStatus status;

  /** Set by the answer, after which a worker that was left behind must not be heard. */
  private boolean closed;

  CostReport(PrintStream out, boolean quiet) {
    this.out = out;
    this.quiet = quiet;
  }

  synchronized void comment(String text) {
    if (!quiet && !closed) {
      out.print("c " + text + "\n");
    }
  }

  synchronized void problem(Problem read) {
    problem = read;
    read.sizes().forEach(this::comment);
  }

  synchronized void improvement(BigInteger cost, Model model) {
    if (!closed) {
      best = model;
      bestCost = cost;
      if (Objects.requireNonNull(problem).hasObjective()) {
        out.print("o " + cost + "\n");
      }
    }
  }

  synchronized void progress() {
    String state = best == null ? "no solution yet" : "cost " + bestCost;
    comment("after " + Decimals.secondsSince(startNanos) + " s: " + state);
  }

  synchronized boolean hasSolution() {
    return best != null;
  }

  synchronized void result(Problem.Ending result) {
    status = result.status();
    result.counters().forEach((name, count) -> comment(name + " " + count));
    if (status != MaxSatStatus.UNSATISFIABLE && !result.bound().isEmpty()) {
      comment(result.bound());
    }
  }

  /** Prints the last lines, and returns the exit code. */
  synchronized int answer() {
    closed = true;
    if (best == null || problem == null) {
      boolean refuted = status == MaxSatStatus.UNSATISFIABLE;
      out.print(refuted ? "s UNSATISFIABLE\n" : "s UNKNOWN\n");
      return refuted ? ExitCodes.UNSATISFIABLE : ExitCodes.UNKNOWN;
    }
    if (!problem.confirms(bestCost, best)) {
      throw new IllegalStateException("a bug in KeelSAT: the input does not confirm the solution");
    }
    boolean optimal = status == MaxSatStatus.OPTIMAL;
    out.print(optimal ? "s OPTIMUM FOUND\n" : "s SATISFIABLE\n");
    problem.printValues(best, out);
    return optimal ? ExitCodes.OPTIMAL : ExitCodes.SATISFIABLE;
  }
}
