package org.keelsat.core.parallel;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.keelsat.core.proof.ProofSink;
import org.keelsat.core.store.Outbox;
import org.keelsat.core.util.IntList;

/**
 * A ring of the newest shared clauses, in external literals. A worker that falls behind misses the
 * oldest. The ring holds each clause in the proof, and so does each worker that has fetched it. The
 * caller keeps the threads apart.
 */
final class Exchange {
  /** A clause is the index of its author, its glue, and its literals. */
  static final int GLUE = 1;

  static final int LITERALS = 2;
  private static final int AUTHOR = 0;

  private final int[][] ring;
  private final @Nullable ProofSink proof;
  private long published;

  Exchange(int capacity, @Nullable ProofSink proof) {
    ring = new int[capacity][];
    this.proof = proof;
  }

  /**
   * Empties an outbox, whose steps must be in the proof by now. Returns how many clauses it had.
   */
  int publish(int author, Outbox outbox) {
    IntList words = outbox.words();
    long before = published;
    for (int at = 0; at < words.size(); at += LITERALS + words.get(at)) {
      int[] clause = Arrays.copyOfRange(words.array(), at, at + LITERALS + words.get(at));
      clause[AUTHOR] = author;
      int slot = (int) (published++ % ring.length);
      if (published > ring.length) {
        log(true, ring[slot]);
      }
      ring[slot] = clause;
    }
    words.clear();
    return (int) (published - before);
  }

  /** Adds others' clauses from a cursor on to an inbox, and returns the next cursor. */
  long fetch(int reader, long cursor, List<int[]> inbox) {
    for (long next = Math.max(cursor, published - ring.length); next < published; next++) {
      int[] clause = ring[(int) (next % ring.length)];
      if (clause[AUTHOR] != reader) {
        log(false, clause);
        inbox.add(clause);
      }
    }
    return published;
  }

  /** A unit is never deleted, so it needs no holder. */
  private void log(boolean deletion, int[] clause) {
    if (proof != null && clause.length > LITERALS + 1) {
      proof.step(deletion, clause, LITERALS, clause.length - LITERALS);
    }
  }
}
