package org.keelsat.heuristics.branching;

import org.keelsat.spi.IntSlice;
import org.keelsat.spi.Literals;
import org.keelsat.spi.SearchView;
import org.keelsat.spi.VariableTable;

/**
 * Hands out each assignment once. Chronological backtracking takes literals from the middle of the
 * trail, but keeps the order of the rest, so those that were read always form its start.
 */
final class TrailReader {
  static final int END = -1;

  private final SearchView search;
  private final VariableTable read;
  private int position;

  TrailReader(SearchView search) {
    this.search = search;
    read = search.newTable();
  }

  /** Returns the variable of the first literal on the trail that is unread, or {@link #END}. */
  int next(IntSlice trail) {
    if (position == trail.size()) {
      return END;
    }
    int variable = Literals.variable(trail.get(position++));
    read.set(variable, 1);
    search.charge(position & 1);
    return variable;
  }

  boolean wasRead(int variable) {
    return read.get(variable) != 0;
  }

  /** Must be told of each variable that loses its value. Tells whether that had been read. */
  boolean forget(int variable) {
    if (!wasRead(variable)) {
      return false;
    }
    read.set(variable, 0);
    position--;
    return true;
  }

  /** Starts over, after the trail has changed without events. */
  void rewind() {
    position = 0;
    search.charge(search.variableCount() / 16);
    for (int variable = 0; variable < search.variableCount(); variable++) {
      read.set(variable, 0);
    }
  }
}
