package org.keelsat.core.parallel;

import java.util.Map;

/** What one worker has done, over all of its engines. */
final class Tally {
  long conflicts;
  long ticks;
  long sent;
  long received;
  long moves;
  long reshuffles;
  long answers;

  /** The first worker's conflicts, ticks and answers are the solver's own, and left out. */
  void addTo(Map<String, Long> sums, boolean first) {
    add(sums, "worker-conflicts", first ? 0 : conflicts);
    add(sums, "worker-ticks", first ? 0 : ticks);
    add(sums, "worker-answers", first ? 0 : answers);
    add(sums, "shared-clauses", sent);
    add(sums, "imported-clauses", received);
    add(sums, "history-moves", moves);
    add(sums, "reshuffles", reshuffles);
  }

  private static void add(Map<String, Long> sums, String name, long count) {
    sums.merge(name, count, Long::sum);
  }
}
