package org.keelsat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** Formats a formula as DIMACS, without allocating for each number. */
final class DimacsWriter {
  /** A sign, ten digits and a separator. */
  private static final int LONGEST_NUMBER = 12;

  private final OutputStream out;
  private final byte[] buffer = new byte[1 << 16];
  private int size;

  DimacsWriter(OutputStream out) {
    this.out = out;
  }

  void write(Cnf formula) throws IOException {
    String header = "p cnf " + formula.variableCount() + " " + formula.clauseCount() + "\n";
    out.write(header.getBytes(StandardCharsets.US_ASCII));
    for (int clause = 0; clause < formula.clauseCount(); clause++) {
      for (int i = 0; i < formula.clauseSize(clause); i++) {
        append(formula.literal(clause, i), ' ');
      }
      append(0, '\n');
    }
    out.write(buffer, 0, size);
    out.flush();
  }

  private void append(int number, char separator) throws IOException {
    if (size + LONGEST_NUMBER > buffer.length) {
      out.write(buffer, 0, size);
      size = 0;
    }
    if (number < 0) {
      buffer[size++] = '-';
    }
    int rest = Math.abs(number);
    for (long power = 10; power <= rest; power *= 10) {
      size++;
    }
    int digit = size++;
    do {
      buffer[digit--] = (byte) ('0' + rest % 10);
      rest /= 10;
    } while (rest > 0);
    buffer[size++] = (byte) separator;
  }
}
