package org.keelsat.core.hints;

import org.keelsat.core.store.ClauseStore;
import org.keelsat.core.store.Valuation;
import org.keelsat.core.util.IntList;

/**
 * Chooses the user's hints that steer a call which mends an earlier model. All others sleep until a
 * model breaks them, so the call pays for what it changes, however many hints there are.
 */
final class AwakeHints {
  private static final int NO_LITERAL = -1;

  private final ClauseStore store;
  private final HintList list;
  private final BrokenHints broken;
  private final IntList entries = new IntList();

  /** The entries before this index are true on the trail. */
  private int satisfied;

  private long compactions;

  AwakeHints(ClauseStore store, HintList list) {
    this.store = store;
    this.list = list;
    broken = new BrokenHints(list, store.counters);
  }

  /** Returns their entries in the list, ascending. */
  IntList entries() {
    if (compactions != list.compactions()) {
      compactions = list.compactions();
      sleep();
    }
    return entries;
  }

  void sleep() {
    entries.clear();
    satisfied = 0;
  }

  /** Wakes the hints that are false in a model, and tells whether one of them was asleep. */
  boolean wake(Valuation model) {
    int before = entries().size();
    IntList found = broken.in(model);
    entries.addAll(found.array(), 0, found.size());
    entries.sortDistinct();
    satisfied = 0;
    return entries.size() > before;
  }

  void onBacktrack() {
    satisfied = 0;
  }

  /** Decides a literal of one that is not true yet, and tells whether there was such a one. */
  boolean satisfyNext() {
    for (; satisfied < entries.size(); satisfied++) {
      int literal = literalToSatisfy(entries.get(satisfied));
      if (literal != NO_LITERAL) {
        store.counters.decisions++;
        store.assignment.decide(literal);
        return true;
      }
    }
    return false;
  }

  private int literalToSatisfy(int entry) {
    store.counters.ticks++;
    int choice = NO_LITERAL;
    for (int i = 0; i < list.size(entry) && list.isGiven(entry); i++) {
      int external = list.literal(entry, i);
      int literal = 2 * store.variables.internal(external >> 1) + (external & 1);
      if (literal >= 0 && store.assignment.value(literal) > 0) {
        return NO_LITERAL;
      } else if (literal >= 0 && store.assignment.value(literal) == 0) {
        choice = literal;
      }
    }
    return choice;
  }
}
