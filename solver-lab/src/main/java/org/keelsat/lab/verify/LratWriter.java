package org.keelsat.lab.verify;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.keelsat.lab.output.ByteSource;

/** Writes the steps of an LRAT proof. */
final class LratWriter {
  private final OutputStream out;
  private final boolean binary;

  /** Each character stands for a byte. */
  private final StringBuilder step = new StringBuilder();

  LratWriter(OutputStream out, LratFormat format) {
    this.out = new BufferedOutputStream(Objects.requireNonNull(out, "lrat"), 1 << 16);
    binary = Objects.requireNonNull(format, "format") == LratFormat.BINARY;
  }

  void add(int number, int[] literals, int[] hints) throws IOException {
    step.append(binary ? "a" : "");
    append(number);
    appendList(literals);
    finish(hints);
  }

  /** In text a deletion starts with the number of the latest clause. */
  void delete(int latest, int[] numbers) throws IOException {
    if (numbers.length > 0) {
      step.append(binary ? "d" : latest + " d ");
      finish(numbers);
    }
  }

  void flush() throws IOException {
    out.flush();
  }

  private void finish(int[] numbers) throws IOException {
    ByteSource.stopIfInterrupted();
    appendList(numbers);
    if (!binary) {
      step.setCharAt(step.length() - 1, '\n');
    }
    out.write(step.toString().getBytes(StandardCharsets.ISO_8859_1));
    step.setLength(0);
  }

  private void appendList(int[] numbers) {
    for (int number : numbers) {
      append(number);
    }
    append(0);
  }

  private void append(int number) {
    if (!binary) {
      step.append(number).append(' ');
      return;
    }
    long code = 2 * Math.abs((long) number) + (number < 0 ? 1 : 0);
    for (; code >= 0x80; code >>= 7) {
      step.append((char) ((code & 0x7F) | 0x80));
    }
    step.append((char) code);
  }
}
