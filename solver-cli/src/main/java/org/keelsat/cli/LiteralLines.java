package org.keelsat.cli;

import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.keelsat.Literal;

/** Literals and a closing 0, on short lines that each start with a letter. */
final class LiteralLines {
  private static final int LONGEST_LINE = 80;
  private static final int LONGEST_VALUE = " -2147483647".length();
  private static final int CHUNK = 1 << 15;

  private final char mark;
  private final int[] literals;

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
    StringBuilder text = new StringBuilder().append(mark);
    int lineStart = 0;
    for (int literal : literals) {
      if (text.length() - lineStart + LONGEST_VALUE + " 0".length() > LONGEST_LINE) {
        text.append('\n');
        if (text.length() >= CHUNK) {
          drain(text, out);
        }
        lineStart = text.length();
        text.append(mark);
      }
      text.append(' ').append(literal);
    }
    drain(text.append(" 0\n"), out);
  }

  private static void drain(StringBuilder text, PrintStream out) {
    out.writeBytes(text.toString().getBytes(StandardCharsets.ISO_8859_1));
    text.setLength(0);
  }
}
