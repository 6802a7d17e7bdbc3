package org.keelsat;

import java.io.IOException;

/**
 * A fault in DIMACS or OPB input, and its place. The message has all four parts: {@code a.cnf: line
 * 5, column 3: expected a literal, found "three"}.
 */
public final class DimacsException extends IOException {
  private static final long serialVersionUID = 1;

  private final String source;
  private final long line;
  private final long column;
  private final String reason;

  /** Describes a fault; the arguments are what the methods of their names return. */
  public DimacsException(String source, long line, long column, String reason) {
    super(source + ": line " + line + ", column " + column + ": " + reason);
    this.source = source;
    this.line = line;
    this.column = column;
    this.reason = reason;
  }

  /** Returns the file's path, or the name that the stream was given. */
  public String source() {
    return source;
  }

  /** Returns the line, counting from 1. */
  public long line() {
    return line;
  }

  /** Returns the column, counting from 1: bytes of UTF-8 in DIMACS, and characters in OPB. */
  public long column() {
    return column;
  }

  /** Returns what is wrong, without the place. The wording may change between releases. */
  public String reason() {
    return reason;
  }
}
