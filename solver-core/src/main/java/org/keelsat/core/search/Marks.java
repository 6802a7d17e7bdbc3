package org.keelsat.core.search;

import java.util.Arrays;
import org.keelsat.core.util.IntList;

/** What one conflict's analysis knows of each variable and level. All is zero between conflicts. */
final class Marks {
  /** Met by the analysis. Below the conflict's level: in the clause, or implied by it. */
  static final int SEEN = 1;

  /** False whenever the learned clause is. */
  static final int IMPLIED = 2;

  /** Known not to be implied. */
  static final int POISONED = 4;

  /** Waiting to be resolved by the shrinking of its level. */
  static final int OPEN = 8;

  /** By variable. */
  byte[] flags = {};

  /** By level: how many literals the clause has there, and the trail position of the earliest. */
  int[] levelCounts = {};

  int[] levelEarliest = {};

  /** The variables that are seen, and the levels with a count. */
  final IntList seen = new IntList();

  final IntList levels = new IntList();

  /** The variables that are implied or poisoned. */
  final IntList judged = new IntList();

  void reserve(int variables, int maxLevel) {
    if (variables > flags.length) {
      flags = Arrays.copyOf(flags, variables + variables / 2);
    }
    if (maxLevel >= levelCounts.length) {
      levelCounts = new int[2 * maxLevel + 1];
      levelEarliest = new int[2 * maxLevel + 1];
    }
  }

  void clear() {
    clearFlags(seen);
    clearFlags(judged);
    for (int i = 0; i < levels.size(); i++) {
      levelCounts[levels.get(i)] = 0;
    }
    levels.clear();
  }

  private void clearFlags(IntList variables) {
    int[] items = variables.array();
    for (int i = variables.size() - 1; i >= 0; i--) {
      flags[items[i]] = 0;
    }
    variables.clear();
  }
}
