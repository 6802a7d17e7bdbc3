package org.keelsat.core.simplify;

import java.util.Arrays;
import org.keelsat.core.store.Assignment;
import org.keelsat.core.store.ClauseStore;
import org.keelsat.core.store.Counter;
import org.keelsat.core.util.IntList;
import org.keelsat.core.util.ListPool;

/**
 * Congruence closure (Biere, Fazekas, Fleury and Froleyks 2024): gates that compute the same
 * function of equivalent inputs have equivalent outputs, which may make further gates alike. It
 * adds the equivalences as binary clauses, for substitution to use.
 */
final class Congruence {
  private static final int EMPTY = -1;

  private final ClauseStore store;
  private final Assignment assignment;
  private final Gates gates = new Gates();
  private final Equivalences equivalences;
  private final NormalGate normal;

  /** By representative variable: the gates that read it. */
  private final ListPool readers = new ListPool();

  private final IntList queue = new IntList();
  private boolean[] queued = {};

  /** Normal forms seen, each as its gate, its output and its key. An entry stays true for good. */
  private final IntList entries = new IntList();

  private int[] slots = {};
  private int entryCount;
  private int merged;

  Congruence(ClauseStore store) {
    this.store = store;
    assignment = store.assignment;
    equivalences = new Equivalences(store, gates);
    normal = new NormalGate(assignment, gates, equivalences);
  }

  /** Works on detached clauses, and returns the number of outputs that it merged or fixed. */
  int run() {
    Allowance allowance = new Allowance(store, 200L * store.arena.clauses().size());
    new GateExtraction(store, gates).run(allowance);
    readers.reserveLists(assignment.variableCount());
    queued = new boolean[gates.count()];
    // Room for each gate's first form, since a large rehash cannot be stopped.
    rehash(Integer.highestOneBit(Math.min(1 << 27, gates.count() + 1)) << 2);
    for (int gate = 0; gate < gates.count() && !allowance.isSpent(); gate++) {
      for (int index = 0; index < gates.arity(gate); index++) {
        readers.add(gates.input(gate, index) >> 1, gate);
      }
      allowance.spend(gates.arity(gate));
      enqueue(gate);
    }
    while (!queue.isEmpty() && !allowance.isSpent()) {
      IntList wave = queue.copy();
      queue.clear();
      for (int i = 0; i < wave.size() && !allowance.isSpent(); i++) {
        queued[wave.get(i)] = false;
        allowance.spend(2 + gates.arity(wave.get(i)));
        examine(wave.get(i));
      }
    }
    store.counters.count(Counter.CONGRUENT_GATES, merged);
    return merged;
  }

  private void examine(int gate) {
    normal.load(gate);
    if (normal.arity() == 0) {
      wake(equivalences.fix(normal.output() ^ 1, gate, gate));
    } else if (normal.arity() == 1) {
      wake(equivalences.equate(normal.output(), normal.onlyInput(), gate, gate));
    } else {
      int entry = findOrEnter(gate);
      wake(equivalences.equate(normal.output(), entries.get(entry + 1), gate, entries.get(entry)));
    }
  }

  /** A variable has been fixed or has joined another: its readers have a new normal form. */
  private void wake(int variable) {
    if (variable == Equivalences.UNCHANGED) {
      return;
    }
    merged++;
    int representative = equivalences.find(2 * variable) >> 1;
    store.counters.ticks += readers.size(variable);
    for (int at = readers.start(variable); at < readers.end(variable); at++) {
      enqueue(readers.at(at));
      if (representative != variable) {
        readers.add(representative, readers.at(at));
      }
    }
  }

  private void enqueue(int gate) {
    if (!queued[gate]) {
      queued[gate] = true;
      queue.add(gate);
    }
  }

  private int findOrEnter(int gate) {
    IntList key = normal.key();
    int slot = slotOf(key.array(), 0);
    if (slots[slot] != EMPTY) {
      return slots[slot];
    }
    int entry = entries.size();
    slots[slot] = entry;
    entries.add(gate);
    entries.add(normal.output());
    entries.addAll(key.array(), 0, key.size());
    if (2 * ++entryCount >= slots.length) {
      rehash(4 * slots.length);
    }
    return entry;
  }

  private void rehash(int length) {
    slots = new int[length];
    Arrays.fill(slots, EMPTY);
    for (int entry = 0; entry < entries.size(); entry += 2 + entries.get(entry + 2)) {
      slots[slotOf(entries.array(), entry + 2)] = entry;
    }
  }

  /** A key starts with its own length. */
  private int slotOf(int[] key, int from) {
    int to = from + key[from];
    long hash = 0;
    for (int at = from; at < to; at++) {
      hash = (hash + key[at]) * 0x9e3779b97f4a7c15L;
    }
    int slot = (int) (hash >>> 33) & (slots.length - 1);
    while (slots[slot] != EMPTY && !hasKey(slots[slot] + 2, key, from)) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }

  private boolean hasKey(int stored, int[] key, int from) {
    for (int i = 0; i < key[from]; i++) {
      if (entries.get(stored + i) != key[from + i]) {
        return false;
      }
    }
    return true;
  }
}
