package org.keelsat.internal.io;

import java.io.IOException;

/**
 * Sees the comment lines of a DIMACS file, in which tools keep projections and marks. A {@code
 * Dimacs.WarningHandler} that also implements this is called by {@code Dimacs} and {@code
 * IcnfReader} as they pass each such line.
 */
public interface CommentListener {
  /**
   * Takes a whole line from its {@code c} on, without the line end. A comment that follows other
   * text in its line is not reported. The reader passes on any exception.
   *
   * @param column where the {@code c} stands
   */
  void comment(long line, long column, String text) throws IOException;
}
