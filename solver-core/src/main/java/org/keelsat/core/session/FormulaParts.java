package org.keelsat.core.session;

import org.keelsat.core.engine.Engine;
import org.keelsat.core.util.IntList;

/**
 * Translates a user's formula to external literals, some hundred clauses at a time. One loop over
 * all of a part's literals loads a fifth faster than one for each clause.
 */
final class FormulaParts {
  static final int NO_EXTRA = -1;

  /** A part of this many clauses is still in the cache when it is added. */
  private static final int CLAUSES = 512;

  private final UserVariables users;
  private final int[] dimacs;
  private final int[] starts;
  private final IntList externals = new IntList();
  private int first;
  private int last;

  /** Clause {@code i} spans the literals from start {@code i} to the next. */
  FormulaParts(UserVariables users, int[] dimacs, int[] starts) {
    this.users = users;
    this.dimacs = dimacs;
    this.starts = starts;
  }

  /** Translates the next part, and tells whether there is one. */
  boolean next() {
    first = last;
    last += Math.min(CLAUSES, starts.length - 1 - first);
    int offset = starts[first];
    int count = starts[last] - offset;
    externals.resize(count);
    int[] literals = externals.array();
    for (int i = 0; i < count; i++) {
      literals[i] = users.externalLiteral(dimacs[offset + i]);
    }
    return first < last;
  }

  void addTo(Engine engine) {
    engine.addAll(externals.array(), starts, first, last);
  }

  /** Appends each clause as its size and its literals, with an extra one or {@link #NO_EXTRA}. */
  void appendTo(IntList clauses, int extra) {
    int gained = extra == NO_EXTRA ? 0 : 1;
    int top = clauses.size();
    clauses.resize(top + externals.size() + (1 + gained) * (last - first));
    int[] words = clauses.array();
    for (int clause = first, i = 0; clause < last; clause++) {
      int end = starts[clause + 1] - starts[first];
      words[top++] = end - i + gained;
      while (i < end) {
        words[top++] = externals.get(i++);
      }
      if (extra != NO_EXTRA) {
        words[top++] = extra;
      }
    }
  }
}
