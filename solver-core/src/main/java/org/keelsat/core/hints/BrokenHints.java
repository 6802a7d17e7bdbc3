package org.keelsat.core.hints;

import org.keelsat.core.store.Counters;
import org.keelsat.core.store.Valuation;
import org.keelsat.core.util.IntList;
import org.keelsat.core.util.LongIntMap;

/** Finds the user's hints that a model makes false, from where it differs from the last one. */
final class BrokenHints {
  /** No occurrence starts at this word. */
  private static final int NONE = 0;

  private final HintList list;
  private final Counters counters;

  /** By external literal: the first of its chain of occurrences, each an entry and the next one. */
  private LongIntMap chains = new LongIntMap();

  private final IntList occurrences = new IntList();
  private int indexedEnd;
  private long compactions = -1;
  private Valuation lastModel = Valuation.EMPTY;

  /** The entries that the last model makes false. */
  private final IntList broken = new IntList();

  BrokenHints(HintList list, Counters counters) {
    this.list = list;
    this.counters = counters;
  }

  /** Returns the entries, in a list that must not be changed. */
  IntList in(Valuation model) {
    indexNewEntries();
    model.forEachLost(lastModel, this::suspect);
    lastModel = model;
    counters.ticks += broken.size();
    broken.sortDistinct();
    int kept = 0;
    for (int i = 0; i < broken.size(); i++) {
      if (list.isGiven(broken.get(i)) && isFalse(broken.get(i))) {
        broken.set(kept++, broken.get(i));
      }
    }
    broken.resize(kept);
    return broken;
  }

  private void indexNewEntries() {
    if (compactions != list.compactions()) {
      compactions = list.compactions();
      chains = new LongIntMap();
      occurrences.resize(NONE + 1);
      broken.clear();
      indexedEnd = 0;
    }
    for (; indexedEnd < list.end(); indexedEnd = list.next(indexedEnd)) {
      broken.add(indexedEnd);
      for (int i = 0; i < list.size(indexedEnd) && list.isGiven(indexedEnd); i++) {
        int next = chains.put(list.literal(indexedEnd, i), occurrences.size());
        occurrences.add(indexedEnd);
        occurrences.add(next);
      }
    }
  }

  /** Drops withdrawn entries from the literal's chain on the way, so that each is passed once. */
  private void suspect(int falsified) {
    int live = NONE;
    for (int at = chains.remove(falsified); at != NONE; ) {
      int next = occurrences.get(at + 1);
      if (list.isGiven(occurrences.get(at))) {
        broken.add(occurrences.get(at));
        occurrences.set(at + 1, live);
        live = at;
      }
      at = next;
    }
    if (live != NONE) {
      chains.put(falsified, live);
    }
  }

  private boolean isFalse(int entry) {
    for (int i = 0; i < list.size(entry); i++) {
      if (lastModel.holds(list.literal(entry, i))) {
        return false;
      }
    }
    return true;
  }
}
