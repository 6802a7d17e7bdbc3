package org.keelsat.cli.maxsat;

import java.io.PrintStream;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.keelsat.Model;
import org.keelsat.cli.answer.Decimals;
import org.keelsat.cli.io.ExitCodes;
import org.keelsat.local.MaxSatResult;
import org.keelsat.local.MaxSatStatus;
import org.keelsat.local.Wcnf;

/**
 * What is printed for one instance, by the MaxSAT Evaluation's rules. Several threads may call it.
 */
final class MaxSatReport {
  private static final int CHUNK = 1 << 15;

  private final PrintStream out;
  private final boolean quiet;
  private final long startNanos = System.nanoTime();
  private Wcnf instance = Wcnf.builder().build();
  private @Nullable Model best;
  private long bestCost;
  private @Nullable MaxSatStatus status;

  /** Set by the answer, after which a worker that was left behind must not be heard. */
  private boolean closed;

  MaxSatReport(PrintStream out, boolean quiet) {
    this.out = out;
    this.quiet = quiet;
  }

  synchronized void comment(String text) {
    if (!quiet && !closed) {
      out.print("c " + text + "\n");
    }
  }

  synchronized void instance(Wcnf read) {
    instance = read;
    comment("variables " + read.variableCount());
    comment("hard clauses " + read.hardClauses().clauseCount());
    comment("soft clauses " + read.softClauses().clauseCount());
  }

  synchronized void improvement(long cost, Model model) {
    if (!closed) {
      assert best == null || cost < bestCost : "an improvement lowers the cost";
      best = model;
      bestCost = cost;
      out.print("o " + cost + "\n");
    }
  }

  synchronized void progress() {
    String state = best == null ? "no solution yet" : "cost " + bestCost;
    comment("after " + Decimals.secondsSince(startNanos) + " s: " + state);
  }

  synchronized boolean hasSolution() {
    return best != null;
  }

  synchronized void result(MaxSatResult result) {
    status = result.status();
    result.counters().forEach((name, count) -> comment(name + " " + count));
    if (status != MaxSatStatus.UNSATISFIABLE) {
      comment("lower bound " + result.lowerBound());
    }
  }

  /** Prints the last lines, and returns the exit code. */
  synchronized int answer() {
    closed = true;
    if (best == null) {
      boolean refuted = status == MaxSatStatus.UNSATISFIABLE;
      out.print(refuted ? "s UNSATISFIABLE\n" : "s UNKNOWN\n");
      return refuted ? ExitCodes.UNSATISFIABLE : ExitCodes.UNKNOWN;
    }
    // Only a search that has returned has checked its model against the input.
    if (status == null && !instance.cost(best).equals(OptionalLong.of(bestCost))) {
      throw new IllegalStateException("a bug in KeelSAT: the last cost is not the model's");
    }
    boolean optimal = status == MaxSatStatus.OPTIMAL;
    out.print(optimal ? "s OPTIMUM FOUND\n" : "s SATISFIABLE\n");
    printValues(best);
    return optimal ? ExitCodes.OPTIMAL : ExitCodes.SATISFIABLE;
  }

  private void printValues(Model model) {
    out.print("v ");
    byte[] digits = new byte[CHUNK];
    int done = 0;
    while (done < instance.variableCount() && !out.checkError()) {
      int count = Math.min(CHUNK, instance.variableCount() - done);
      for (int i = 0; i < count; i++) {
        digits[i] = (byte) (model.isTrue(done + i + 1) ? '1' : '0');
      }
      out.write(digits, 0, count);
      done += count;
    }
    out.print("\n");
  }
}
