package org.keelsat.lab.generate;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;

/** Writes clauses as DIMACS while they come. */
final class ClauseText implements Consumer<int[]> {
  private static final int CHUNK = 1 << 16;

  private final OutputStream out;
  private final StringBuilder pending = new StringBuilder();

  ClauseText(OutputStream out, String comment, int variables, int clauses) {
    this.out = out;
    pending.append("c " + comment + "\np cnf " + variables + " " + clauses + "\n");
  }

  @Override
  public void accept(int[] clause) {
    for (int literal : clause) {
      pending.append(literal).append(' ');
    }
    pending.append("0\n");
    if (pending.length() >= CHUNK) {
      try {
        flush();
      } catch (IOException failure) {
        throw new UncheckedIOException(failure);
      }
    }
  }

  void flush() throws IOException {
    if (Thread.currentThread().isInterrupted()) {
      throw new InterruptedIOException("interrupted before the formula was complete");
    }
    out.write(pending.toString().getBytes(StandardCharsets.UTF_8));
    out.flush();
    pending.setLength(0);
  }
}
