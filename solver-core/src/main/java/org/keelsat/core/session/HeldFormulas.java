package org.keelsat.core.session;

import java.util.ArrayList;
import java.util.List;
import org.keelsat.core.util.IntList;

/**
 * The whole formulas that the given clauses begin with. They are immutable, so they are held as
 * they came until someone asks for the clauses, which most programs never do. That spares a copy.
 */
final class HeldFormulas {
  /** Each takes some memory of its own, however small it is. */
  private static final int MOST_FORMULAS = 1 << 10;

  private static final int MOST_WORDS = 1 << 30;

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Held(int[] dimacs, int[] starts) {}

  private final UserVariables users;
  private final List<Held> formulas = new ArrayList<>();
  private int words;

  HeldFormulas(UserVariables users) {
    this.users = users;
  }

  /** Returns the words that the clauses will take, each as its size and its literals. */
  int words() {
    return words;
  }

  boolean hasRoomFor(int[] dimacs, int[] starts) {
    return formulas.size() < MOST_FORMULAS
        && (long) words + dimacs.length + starts.length < MOST_WORDS;
  }

  /** Its variables must exist. */
  void add(int[] dimacs, int[] starts) {
    formulas.add(new Held(dimacs, starts));
    words += dimacs.length + starts.length - 1;
  }

  /** Gives up the formulas, and returns their clauses followed by some later ones. */
  IntList releaseBefore(IntList later) {
    IntList all = new IntList();
    all.reserve((long) words + later.size());
    for (Held held : formulas) {
      FormulaParts parts = new FormulaParts(users, held.dimacs, held.starts);
      while (parts.next()) {
        parts.appendTo(all, FormulaParts.NO_EXTRA);
      }
    }
    all.addAll(later.array(), 0, later.size());
    formulas.clear();
    words = 0;
    return all;
  }
}
