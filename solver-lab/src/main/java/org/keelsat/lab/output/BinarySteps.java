package org.keelsat.lab.output;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import org.keelsat.lab.output.ProofSteps.Step;

/**
 * The parts of a binary proof. A step starts with the byte a or d. A number is twice its size, plus
 * 1 if negative, in groups of 7 bits, lowest first.
 */
final class BinarySteps {
  static final String UNIT = "byte offset";

  private static final int LONGEST_NUMBER_BITS = 63;

  private final ByteSource bytes;
  private long start;

  BinarySteps(ByteSource bytes) {
    this.bytes = bytes;
  }

  Step start() throws IOException {
    start = bytes.offset();
    int mark = bytes.peek();
    if (mark == ByteSource.END) {
      return Step.END;
    } else if (mark != 'a' && mark != 'd') {
      throw fault(String.format("a binary step starts with a or d, not the byte 0x%02X", mark));
    }
    bytes.advance();
    return mark == 'a' ? Step.ADDITION : Step.DELETION;
  }

  /** Appends the literals up to the next 0. */
  void readLiterals(IntArrayList literals) throws IOException {
    for (long literal = readNumber(); literal != 0; literal = readNumber()) {
      if (Math.abs(literal) > Integer.MAX_VALUE) {
        throw outOfRange();
      }
      literals.add((int) literal);
    }
  }

  /** Returns the numbers up to the next 0. */
  LongArrayList readNumbers() throws IOException {
    LongArrayList numbers = new LongArrayList();
    for (long number = readNumber(); number != 0; number = readNumber()) {
      numbers.add(number);
    }
    return numbers;
  }

  long readNumber() throws IOException {
    long code = 0;
    for (int shift = 0; shift < LONGEST_NUMBER_BITS; shift += 7) {
      int b = bytes.peek();
      if (b == ByteSource.END) {
        throw fault(ProofStream.CUT_OFF);
      }
      bytes.advance();
      code |= (b & 0x7FL) << shift;
      if (b < 0x80 && code != 1) {
        return (code & 1) == 0 ? code >> 1 : -(code >> 1);
      } else if (b < 0x80) {
        break;
      }
    }
    throw outOfRange();
  }

  /** Returns where the last step began. */
  long place() {
    return start;
  }

  IOException fault(String reason) {
    return bytes.fault(UNIT + " " + start, reason);
  }

  private IOException outOfRange() {
    return fault("the step has a variable outside 1 to " + Integer.MAX_VALUE);
  }
}
