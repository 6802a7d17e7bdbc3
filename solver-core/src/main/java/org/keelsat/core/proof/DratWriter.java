package org.keelsat.core.proof;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.function.IntUnaryOperator;
import org.keelsat.ProofFormat;

/** Writes proof steps in DIMACS numbers. */
public final class DratWriter implements ProofSink {
  /** A sign, ten digits and a space. */
  private static final int LONGEST_ITEM = 12;

  private final OutputStream out;
  private final boolean binary;
  private final IntUnaryOperator dimacsOfExternal;
  private final byte[] buffer = new byte[1 << 16];
  private int size;

  public DratWriter(OutputStream out, ProofFormat format, IntUnaryOperator dimacsOfExternal) {
    this.dimacsOfExternal = dimacsOfExternal;
    this.out = out;
    this.binary = format == ProofFormat.BINARY;
  }

  @Override
  public void step(boolean deletion, int[] literals, int from, int count) {
    begin(deletion);
    for (int i = from; i < from + count; i++) {
      literal(dimacsOfExternal.applyAsInt(literals[i]));
    }
    end();
  }

  @Override
  public void flush() {
    drain(true);
  }

  private void begin(boolean deletion) {
    makeRoom();
    if (binary) {
      buffer[size++] = (byte) (deletion ? 'd' : 'a');
    } else if (deletion) {
      buffer[size++] = 'd';
      buffer[size++] = ' ';
    }
  }

  private void literal(int dimacs) {
    makeRoom();
    if (binary) {
      writeVariableLength(2L * Math.abs(dimacs) + (dimacs < 0 ? 1 : 0));
    } else {
      writeDecimal(dimacs);
    }
  }

  private void end() {
    makeRoom();
    if (binary) {
      buffer[size++] = 0;
    } else {
      buffer[size++] = '0';
      buffer[size++] = '\n';
    }
  }

  private void writeVariableLength(long code) {
    long rest = code;
    while (rest > 0x7f) {
      buffer[size++] = (byte) (rest | 0x80);
      rest >>>= 7;
    }
    buffer[size++] = (byte) rest;
  }

  private void writeDecimal(int dimacs) {
    if (dimacs < 0) {
      buffer[size++] = '-';
    }
    int variable = Math.abs(dimacs);
    for (int rest = variable; rest > 0; rest /= 10) {
      size++;
    }
    int position = size;
    for (int rest = variable; rest > 0; rest /= 10) {
      buffer[--position] = (byte) ('0' + rest % 10);
    }
    buffer[size++] = ' ';
  }

  private void makeRoom() {
    if (size + LONGEST_ITEM > buffer.length) {
      drain(false);
    }
  }

  private void drain(boolean flush) {
    try {
      out.write(buffer, 0, size);
      size = 0;
      if (flush) {
        out.flush();
      }
    } catch (IOException failure) {
      throw new UncheckedIOException("cannot write the proof: " + failure.getMessage(), failure);
    }
  }
}
