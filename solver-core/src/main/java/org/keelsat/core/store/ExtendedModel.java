package org.keelsat.core.store;

import org.jspecify.annotations.Nullable;
import org.keelsat.core.util.IntList;
import org.keelsat.core.util.LongIntMap;

/**
 * A model over all external variables, which any thread may read. An eliminated variable's value is
 * worked out from those that it depends on. Once that has cost a part of what one pass over all
 * eliminated variables does, the pass is made.
 */
public final class ExtendedModel {
  /** A word that is read on demand costs several of a pass. */
  private static final int SHARE_ON_DEMAND = 32;

  private static final int LEAST_WORDS_ON_DEMAND = 64;

  private final Valuation searched;
  private final EliminationStack.Snapshot eliminated;

  /** Threads that race to set this compute the same bits. */
  private volatile long @Nullable [] extended;

  /** A race can lose a part of this count, which only puts the pass off. */
  private long wordsRead;

  /** Takes the values that the search found, in which eliminated variables are false. */
  public ExtendedModel(Valuation searched, EliminationStack.Snapshot eliminated) {
    this.searched = searched;
    this.eliminated = eliminated;
  }

  public boolean isTrue(int external) {
    long[] all = extended;
    if (all != null) {
      return bit(all, external);
    }
    return eliminated.isEliminated(external) ? onDemand(external) : searched.isTrue(external);
  }

  /** Returns all values as a bit set, which must not be changed. */
  public long[] values() {
    long[] values = extended;
    if (values == null) {
      values = searched.toBits();
      eliminated.extend(values);
      wordsRead += eliminated.words();
      extended = values;
    }
    return values;
  }

  /** Returns how much of the elimination stack all reads so far have passed. */
  long wordsRead() {
    return wordsRead;
  }

  /** A depth-first search. An entry's inputs are eliminated later than it, so it meets no cycle. */
  private boolean onDemand(int wanted) {
    LongIntMap known = new LongIntMap();
    IntList pending = new IntList();
    pending.add(wanted);
    while (!pending.isEmpty()) {
      if (wordsRead > LEAST_WORDS_ON_DEMAND + eliminated.words() / SHARE_ON_DEMAND) {
        return bit(values(), wanted);
      }
      int next = pending.pop();
      if (next < 0) {
        boolean value =
            eliminated.valueOf(~next, input -> searched.isTrue(input) || known.get(input) != 0);
        known.put(~next, value ? 1 : 0);
      } else if (eliminated.isEliminated(next) && !known.containsKey(next)) {
        // The complement comes up again once all inputs above it have their values.
        pending.add(~next);
        wordsRead += 1 + eliminated.listInputs(next, pending);
      }
    }
    return known.get(wanted) != 0;
  }

  private static boolean bit(long[] values, int external) {
    return (values[external >> 6] >>> external & 1) != 0;
  }
}
