package org.keelsat.cli.answer;

import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.keelsat.Literal;

/** Literals and a closing 0, on short lines that each start with a letter. */
public final class LiteralLines {
  private static final int LONGEST_LINE = 80;
  private static final int ROOM_FOR_MORE = LONGEST_LINE - " -2147483647 0".length();

  /** Standard output makes a system call for each write. */
  private static final int CHUNK = 1 << 15;

  private final char mark;
  private final int[] literals;

  public LiteralLines(char mark, int[] literals) {
    this.mark = mark;
    this.literals = literals;
  }

  public LiteralLines(char mark, List<Literal> literals) {
    this(mark, literals.stream().mapToInt(Literal::toDimacs).toArray());
  }

  void printTo(PrintStream out) {
    StringBuilder text = new StringBuilder().append(mark);
    int lineStart = 0;
    for (int literal : literals) {
      assert literal != 0 : "a 0 would end the list";
      if (text.length() - lineStart > ROOM_FOR_MORE) {
        text.append('\n');
        if (text.length() > CHUNK) {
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
    out.writeBytes(text.toString().getBytes(StandardCharsets.US_ASCII));
    text.setLength(0);
  }
}
