package org.keelsat.cli;

import java.io.PrintStream;
import java.util.List;
import org.keelsat.Literal;

/** Literals and a closing 0, on short lines that each start with a letter. */
final class LiteralLines {
  private static final int LONGEST_LINE = 80;
  private static final int LONGEST_VALUE = " -2147483647".length();
  private static final int CHUNK = 1 << 15;

  private final char mark;
  private final int[] literals;
  private int printed;

  LiteralLines(char mark, int[] literals) {
    this.mark = mark;
    this.literals = literals;
  }

  LiteralLines(char mark, List<Literal> literals) {
    this(mark, new int[literals.size()]);
    for (int i = 0; i < this.literals.length; i++) {
      this.literals[i] = literals.get(i).toDimacs();
    }
  }

  void printTo(PrintStream out) {
    byte[] text = new byte[CHUNK];
    int size = 0;
    do {
      size = appendLine(text, size);
      if (size > CHUNK - 2 * LONGEST_LINE || printed == literals.length) {
        out.write(text, 0, size);
        size = 0;
      }
    } while (printed < literals.length);
    printed = 0;
  }

  private int appendLine(byte[] text, int start) {
    int size = start;
    text[size++] = (byte) mark;
    while (printed < literals.length && size - start + LONGEST_VALUE + 2 <= LONGEST_LINE) {
      size = append(literals[printed++], text, size);
    }
    if (printed == literals.length) {
      size = append(0, text, size);
    }
    text[size] = '\n';
    return size + 1;
  }

  private static int append(int literal, byte[] text, int start) {
    text[start] = ' ';
    text[start + 1] = '-';
    int rest = Math.abs(literal);
    int end = start + 2 + (literal >>> 31);
    for (long power = 10; power <= rest; power *= 10) {
      end++;
    }
    int at = end;
    do {
      // Divides by ten, which only the optimising compiler would do this way.
      int tenth = (int) ((rest * 0xCCCCCCCDL) >>> 35);
      text[--at] = (byte) ('0' + rest - 10 * tenth);
      rest = tenth;
    } while (rest != 0);
    return end;
  }
}
