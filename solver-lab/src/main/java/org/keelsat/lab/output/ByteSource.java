package org.keelsat.lab.output;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import org.keelsat.internal.io.Decoding;

/** A named stream, read a byte at a time with one byte of lookahead. */
public final class ByteSource {
  static final int END = -1;

  private final InputStream in;
  private final String name;
  private final byte[] buffer = new byte[1 << 16];
  private int position;
  private int limit;
  private long bufferOffset;

  ByteSource(InputStream in, String name) {
    this.in = in;
    this.name = name;
  }

  /** Puts the stream's name to a failure of the stream. */
  static IOException unreadable(String name, IOException failure) {
    if (failure instanceof InterruptedIOException) {
      return failure;
    }
    return new IOException(name + ": " + Decoding.reasonOf(failure), failure);
  }

  public static void stopIfInterrupted() throws InterruptedIOException {
    if (Thread.currentThread().isInterrupted()) {
      throw new InterruptedIOException("the check was interrupted");
    }
  }

  int peek() throws IOException {
    return position < limit || refill() ? buffer[position] & 0xFF : END;
  }

  /** Moves past the byte that {@link #peek} returned. */
  void advance() {
    position++;
  }

  long offset() {
    return bufferOffset + position;
  }

  IOException fault(String place, String reason) {
    return new IOException(name + ": " + place + ": " + reason);
  }

  private boolean refill() throws IOException {
    stopIfInterrupted();
    bufferOffset += limit;
    position = 0;
    try {
      limit = in.readNBytes(buffer, 0, buffer.length);
    } catch (IOException failure) {
      throw unreadable(name, failure);
    }
    return limit > 0;
  }
}
