package org.keelsat.core.search;

import java.util.Arrays;

/** What one conflict's analysis knows of each variable and level. Its lists have room for all. */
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

  /** The variables that are seen. */
  int[] seen = {};

  int seenCount;

  /** The variables that are implied or poisoned without being seen. */
  int[] judged = {};

  int judgedCount;

  /** The levels of the clause below the conflict's. */
  int[] levels = {};

  int levelCount;

  /** By level: where its literals end once they are grouped. */
  int[] levelEnds = {};

  /** By level: the trail position of its earliest literal, or the largest int if it has none. */
  int[] levelEarliest = {};

  /** Clears the marks of the last conflict, and makes room for the next. */
  void reset(int variables, int maxLevel) {
    clearFlags(flags, seen, seenCount);
    clearFlags(flags, judged, judgedCount);
    for (int i = 0; i < levelCount; i++) {
      levelEnds[levels[i]] = 0;
      levelEarliest[levels[i]] = Integer.MAX_VALUE;
    }
    seenCount = 0;
    judgedCount = 0;
    levelCount = 0;
    if (variables >= flags.length) {
      growVariables(variables);
    }
    if (maxLevel >= levels.length) {
      growLevels(maxLevel);
    }
  }

  private void growVariables(int needed) {
    int capacity = needed + needed / 4 + 1;
    flags = new byte[capacity];
    seen = new int[capacity];
    judged = new int[capacity];
  }

  private void growLevels(int needed) {
    int capacity = needed + needed / 2 + 16;
    levels = new int[capacity];
    levelEnds = new int[capacity];
    levelEarliest = new int[capacity];
    Arrays.fill(levelEarliest, Integer.MAX_VALUE);
  }

  private static void clearFlags(byte[] flags, int[] variables, int count) {
    for (int i = 0; i != count; i++) {
      flags[variables[i]] = 0;
    }
  }
}
