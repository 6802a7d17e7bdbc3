package org.keelsat.core.cutting;

import java.util.Arrays;
import org.keelsat.core.util.IntList;

/** VSIDS with saved phases, over the variables that are in some constraint. */
final class Order {
  private static final double GROWTH = 1 / 0.95;
  private static final double RESCALE_ABOVE = 1e100;
  private static final int UNUSED = -2;
  private static final int ABSENT = -1;

  private final IntList heap = new IntList();
  private final IntList used = new IntList();

  /** By variable. A place is an index of the heap. */
  private double[] scores = {};

  private int[] places = {};
  private boolean[] phases = {};
  private double increment = 1;

  void grow(int variables) {
    int known = places.length;
    scores = Arrays.copyOf(scores, variables);
    phases = Arrays.copyOf(phases, variables);
    places = Arrays.copyOf(places, variables);
    Arrays.fill(places, known, variables, UNUSED);
    // Later variables are often defined by earlier ones. Going first, they get rewritten by those.
    for (int variable = known; variable < variables; variable++) {
      scores[variable] = 1 - 1.0 / (variable + 1);
    }
  }

  /** At level 0, forgets all scores and phases, and goes by the order of the constraints. */
  void startOver() {
    heap.clear();
    Arrays.fill(phases, false);
    Arrays.fill(scores, 0);
    for (int i = 0; i < used.size(); i++) {
      places[used.get(i)] = ABSENT;
      offer(used.get(i));
    }
  }

  boolean isUsed(int variable) {
    return variable < places.length && places[variable] != UNUSED;
  }

  /** Makes a variable a candidate. */
  void offer(int variable) {
    if (places[variable] == UNUSED) {
      used.add(variable);
    }
    if (places[variable] < 0) {
      heap.add(variable);
      rise(variable, heap.size() - 1);
    }
  }

  void onUndo(int literal) {
    phases[literal >> 1] = (literal & 1) == 0;
    offer(literal >> 1);
  }

  void bump(int variable) {
    scores[variable] += increment;
    if (places[variable] >= 0) {
      rise(variable, places[variable]);
    }
  }

  void decay() {
    increment *= GROWTH;
    if (increment > RESCALE_ABOVE) {
      Arrays.setAll(scores, variable -> scores[variable] / RESCALE_ABOVE);
      increment /= RESCALE_ABOVE;
    }
  }

  /** Returns a literal to decide, or -1 if none is free. */
  int pick(Trail trail) {
    while (!heap.isEmpty()) {
      int best = heap.get(0);
      int last = heap.pop();
      if (!heap.isEmpty()) {
        sink(last);
      }
      places[best] = ABSENT;
      if (trail.values[2 * best] == 0) {
        return 2 * best + (phases[best] ? 0 : 1);
      }
    }
    return -1;
  }

  private void rise(int variable, int from) {
    int at = from;
    for (; at > 0 && scores[heap.get((at - 1) / 2)] < scores[variable]; at = (at - 1) / 2) {
      put(heap.get((at - 1) / 2), at);
    }
    put(variable, at);
  }

  private void sink(int variable) {
    int at = 0;
    for (int child = 1; child < heap.size(); child = 2 * at + 1) {
      child +=
          child + 1 < heap.size() && scores[heap.get(child + 1)] > scores[heap.get(child)] ? 1 : 0;
      if (scores[heap.get(child)] <= scores[variable]) {
        break;
      }
      put(heap.get(child), at);
      at = child;
    }
    put(variable, at);
  }

  private void put(int variable, int at) {
    heap.set(at, variable);
    places[variable] = at;
  }
}
