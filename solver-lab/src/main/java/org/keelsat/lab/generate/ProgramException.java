package org.keelsat.lab.generate;

/**
 * A fault in a {@link Program}'s text, and its place. The message has the source's name, the line,
 * the column and the cause: {@code a.prog: line 5, column 3: y has no value yet}.
 */
public final class ProgramException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  private final int line;
  private final int column;

  ProgramException(String source, int line, int column, String reason) {
    super(source + ": line " + line + ", column " + column + ": " + reason);
    this.line = line;
    this.column = column;
  }

  /** Returns the line, counting from 1. */
  public int line() {
    return line;
  }

  /** Returns the column, counting characters from 1. A tab is one character. */
  public int column() {
    return column;
  }
}
