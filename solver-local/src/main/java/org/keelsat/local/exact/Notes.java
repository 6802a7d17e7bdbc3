package org.keelsat.local.exact;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.keelsat.Model;

/**
 * What one search on a solver leaves for the next: its best solution, and the steps by which it
 * raised the lower bound. They are only guesses, which the solver confirms before they count. So
 * nothing has to be withdrawn when the formula, the request or the objective changes.
 */
public final class Notes {
  enum Kind {
    /** These terms cannot all hold. */
    CORE,
    /** The terms that were waiting have joined the others. */
    ADMISSION,
    /** Terms that exclude each other were merged. */
    RIVALS
  }

  @SuppressWarnings("ArrayRecordComponent") // Steps are neither compared nor changed.
  record Step(Kind kind, long[] names) {}

  private final Map<Integer, List<Step>> byLevel = new HashMap<>();
  private @Nullable Model best;

  /** Starts empty. */
  public Notes() {}

  /** Keeps a solution in the problem's numbering. */
  public void keep(Model solution) {
    best = solution;
  }

  @Nullable Model best() {
    return best;
  }

  /** Returns a level's steps, and forgets them. */
  List<Step> take(int level) {
    List<Step> steps = byLevel.remove(level);
    return steps == null ? List.of() : steps;
  }

  void add(int level, Kind kind, long... names) {
    byLevel.computeIfAbsent(level, key -> new ArrayList<>()).add(new Step(kind, names));
  }
}
