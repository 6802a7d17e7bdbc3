package org.keelsat.core.simplify;

import java.util.Arrays;
import org.keelsat.core.util.Capacity;

/** The order in which a {@link SmallSolver} decides: the variables of recent conflicts first. */
final class SmallQueue {
  private static final int NONE = -1;

  private int[] older = {};
  private int[] newer = {};
  private long[] stamps = {};
  private long lastStamp;
  private int front = NONE;

  /** Every variable ahead of this one has a value. */
  private int cursor = NONE;

  void clear() {
    front = NONE;
  }

  void add(int variable) {
    if (variable == stamps.length) {
      older = Arrays.copyOf(older, Capacity.atLeast(variable + 1L));
      newer = Arrays.copyOf(newer, older.length);
      stamps = Arrays.copyOf(stamps, older.length);
    }
    pushFront(variable);
    cursor = variable;
  }

  /** Moves a variable that has a value to the front. */
  void bump(int variable) {
    if (variable != front) {
      older[newer[variable]] = older[variable];
      if (older[variable] != NONE) {
        newer[older[variable]] = newer[variable];
      }
      pushFront(variable);
    }
  }

  void onUnassign(int variable) {
    cursor = stamps[variable] > stamps[cursor] ? variable : cursor;
  }

  /** Returns the foremost free variable, given the values by literal. There must be one. */
  int pick(byte[] values) {
    while (values[2 * cursor] != 0) {
      cursor = older[cursor];
    }
    return cursor;
  }

  private void pushFront(int variable) {
    older[variable] = front;
    if (front != NONE) {
      newer[front] = variable;
    }
    front = variable;
    stamps[variable] = ++lastStamp;
  }
}
