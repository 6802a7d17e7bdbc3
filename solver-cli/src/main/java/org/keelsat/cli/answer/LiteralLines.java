package org.keelsat.cli.answer;

import java.io.PrintStream;
import java.util.List;
import org.keelsat.Literal;

/** Literals and a closing 0, on short lines that each start with a letter. */
public final class LiteralLines implements Lines {
  private static final int LONGEST_LINE = 80;
  private static final int LONGEST_WORD = " -2147483647".length();
  private static final int ROOM_FOR_MORE = LONGEST_LINE - LONGEST_WORD - " 0".length();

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

  /** Spells the numbers itself, since a file of queries may print thousands of models. */
  @Override
  public void printTo(PrintStream out) {
    byte[] text =
        new byte[(int) Math.min(CHUNK, (long) LONGEST_WORD * literals.length) + 2 * LONGEST_LINE];
    int end = 0;
    int lineStart = 0;
    text[end++] = (byte) mark;
    for (int literal : literals) {
      assert literal != 0 : "a 0 would end the list";
      if (end - lineStart > ROOM_FOR_MORE) {
        text[end++] = '\n';
        if (end >= text.length - LONGEST_LINE) {
          out.write(text, 0, end);
          end = 0;
        }
        lineStart = end;
        text[end++] = (byte) mark;
      }
      end = spell(literal, text, end);
    }
    end = spell(0, text, end);
    text[end++] = '\n';
    out.write(text, 0, end);
  }

  /** Writes a space and a number, and returns where they end. */
  private static int spell(int literal, byte[] text, int start) {
    text[start] = ' ';
    // Signs are often random, so a branch would be slow. A digit overwrites a needless minus.
    text[start + 1] = '-';
    int first = start + 1 + (literal >>> 31);
    int number = Math.abs(literal);
    int end = first + 1;
    for (long power = 10; power <= number; power *= 10) {
      end++;
    }
    for (int at = end - 1; at >= first; at--, number /= 10) {
      text[at] = (byte) ('0' + number % 10);
    }
    return end;
  }
}
